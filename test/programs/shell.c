#include "test/programs/shell.h"

#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/io/file.h"

static char scratch[] = "/tmp/slblend-test-XXXXXX";

static const char *slurp(const char *name, file_buffer *buffer)
{
    char *path = format_text("%s/%s", scratch, name);
    diagnostic error;
    ck_assert(file_read(path, buffer, &error));
    buffer->bytes[buffer->size] = '\0';
    free(path);
    return buffer->bytes;
}

static int run_shell(char *script)
{
    pid_t child;
    int status;
    ck_assert_int_eq(
        posix_spawnp(&child, "sh", NULL, NULL, (char *[]){"sh", "-c", script, NULL}, environ), 0);
    waitpid(child, &status, 0);
    free(script);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

outcome run(const char *format, ...)
{
    static file_buffer out;
    static file_buffer err;
    char command[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    const int status =
        run_shell(format_text("(%s) </dev/null >%s/.out 2>%s/.err", command, scratch, scratch));
    const outcome done = {status, slurp(".out", &out), slurp(".err", &err)};
    assert_lacks(done.err, "Sanitizer");
    assert_lacks(done.err, "runtime error");
    return done;
}

outcome run_expecting(int status, const char *command)
{
    const outcome done = run("%s", command);
    ck_assert_msg(done.status == status, "`%s` gave %d: %.1000s%.1000s", command, done.status,
                  done.out, done.err);
    return done;
}

static void enter_scratch(void)
{
    char *path = format_text("%s:%s", built(""), getenv("PATH"));
    setenv("PATH", path, 1);
    free(path);
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("NO_COLOR");
    ck_assert_ptr_nonnull(mkdtemp(scratch));
    ck_assert_int_eq(run("cp -R " CASES " demos/shaders %s", scratch).status, 0);
    ck_assert_int_eq(chdir(scratch), 0);
}

static void remove_scratch(void)
{
    run_shell(format_text("rm -rf %s", scratch));
}

TCase *add_shell_case(Suite *suite, const char *name)
{
    TCase *tests = add_case(suite, name);
    tcase_add_checked_fixture(tests, enter_scratch, remove_scratch);
    return tests;
}

void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fputs(text, file);
    fclose(file);
}

json_t *parse_json(const char *text)
{
    json_error_t error;
    json_t *root = json_loads(text, JSON_DISABLE_EOF_CHECK, &error);
    ck_assert_msg(root, "%s in %.1000s", error.text, text);
    return root;
}

json_t *json_at(json_t *root, const char *path)
{
    for (size_t length; *path; path += length + (path[length] == '.')) {
        length = strcspn(path, ".");
        root = json_is_array(root) ? json_array_get(root, strtoul(path, NULL, 10))
                                   : json_object_getn(root, path, length);
    }
    return root;
}
