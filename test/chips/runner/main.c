/* Draws with the embedded library on the chip that the stand-in plays. run.sh starts it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "test/chips/runner/checks.h"
#include "test/chips/runner/compiler.h"
#include "test/chips/runner/facts.h"
#include "test/chips/runner/inspect.h"
#include "test/chips/runner/page.h"
#include "test/chips/runner/report.h"
#include "tools/io/memory.h"

enum {
    EXIT_USAGE = 2
};

/* In each of these, `operands` ends with NULL. */
static bool run_check(const stage *on, char **operands)
{
    if (checks_run(on, operands[0]))
        return report_totals();
    fprintf(stderr, "runner: %s: no such check\n", operands[0]);
    return false;
}

static bool run_compile(const stage *on, char **operands)
{
    return operands[1] ? inspect_files(operands[0], operands[1])
                       : inspect_operation(on, operands[0]);
}

static bool run_wrap(const stage *on, char **operands)
{
    return inspect_wrap(on, operands[0], operands[1], operands[2]);
}

static bool run_page(const stage *on, char **operands)
{
    (void)on;
    (void)operands;
    page_check();
    return report_totals();
}

static bool run_facts(const stage *on, char **operands)
{
    (void)operands;
    facts_print(stand_in_chip_name(), on->facts);
    return true;
}

// clang-format off
static const struct command {
    const char *name, *operands;
    int least, most;
    bool disassembles;
    bool (*run)(const stage *on, char **operands);
} commands[] = {
    {.name = "check",       .operands = "[NAME]",                      .least = 0, .most = 1,
     .run = run_check},
    {.name = "compile",     .operands = "OPERATION | VERTEX FRAGMENT", .least = 1, .most = 2,
     .run = run_compile},
    {.name = "disassemble", .operands = "OPERATION | VERTEX FRAGMENT", .least = 1, .most = 2,
     .run = run_compile, .disassembles = true},
    {.name = "wrap",        .operands = "OPERATION VERTEX FRAGMENT",   .least = 3, .most = 3,
     .run = run_wrap},
    {.name = "page",        .operands = "",                            .least = 0, .most = 0,
     .run = run_page},
    {.name = "facts",       .operands = "",                            .least = 0, .most = 0,
     .run = run_facts},
};
// clang-format on

static int run(const struct command *command, char **operands)
{
    /* Some drivers disassemble to one stream and some to the other, so keep them in step. */
    setvbuf(stdout, NULL, _IOLBF, 0);
    compiler_configure(command->disassembles);
    stage on;
    bool succeeded = stage_open(&on);
    if (succeeded) {
        watch_install(!command->disassembles);
        succeeded = command->run(&on, operands);
    }
    stage_close(&on);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    const int count = argc - 2;
    for (const struct command *each = commands; each < commands + COUNT(commands); each++)
        if (count >= each->least && count <= each->most && strcmp(argv[1], each->name) == 0)
            return run(each, argv + 2);
    fputs("Usage:\n", stderr);
    for (const struct command *each = commands; each < commands + COUNT(commands); each++)
        fprintf(stderr, "  test/chips/run.sh CHIP %s %s\n", each->name, each->operands);
    return EXIT_USAGE;
}
