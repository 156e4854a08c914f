/* slblend, the command. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/commands/options.h"
#include "tools/io/memory.h"

static void *allocate_for_json(size_t size)
{
    return checked(malloc(size));
}

int main(int argc, char **argv)
{
    json_set_alloc_funcs(allocate_for_json, free);
    /* A diagnostic is written in pieces, and should arrive whole. */
    static char error_buffer[BUFSIZ];
    setvbuf(stderr, error_buffer, _IOFBF, sizeof error_buffer);

    options chosen;
    exit_status status = options_parse(&chosen, argc, argv);
    if (chosen.run)
        status = chosen.run(&chosen);
    options_release(&chosen);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "slblend: error: cannot write the output: %s [unwritable]\n",
                strerror(errno));
        status = STATUS_FAILURE;
    }
    return (int)status;
}
