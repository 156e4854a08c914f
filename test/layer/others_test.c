/* Other GLs and other tools in the same process. */
#include "test/layer/drivers.h"
#include "test/layer/stage.h"
#include "test/programs/shell.h"

#define MODULE(name) " \"$(dirname \"$(command -v slblend)\")/layer-module-" name ".so\""
#define HOST SOFTPIPE " slblend run -- layer-host"
#define UNSERVED "cleared: 255 0 255, without the coherent extension\n"
#define SERVED "cleared: 255 0 255, with the coherent extension\n"

/* Neither softpipe nor ANGLE has the coherent extension, so it shows where the layer serves. */
static const struct {
    const char *command, *says;
} runs[] = {
    {HOST MODULE("osmesa"), UNSERVED},
    {HOST MODULE("angle"), UNSERVED},
    {HOST MODULE("system"), SERVED},
    {HOST MODULE("angle") MODULE("system") MODULE("angle"), UNSERVED SERVED UNSERVED},
    /* Both contexts are current on one thread. */
    {HOST " own" MODULE("angle") " again", "compiled\n" MULTIPLIED UNSERVED MULTIPLIED},
    {"LD_PRELOAD=libOSMesa.so.8 " HOST MODULE("osmesa") " own", UNSERVED "compiled\n" MULTIPLIED},
};

START_TEST(a_module_reaches_the_gl_that_it_links)
{
    ck_assert_str_eq(run_expecting(0, runs[_i].command).out, runs[_i].says);
}
END_TEST

static const char *const traced[] = {
    "slblend run -- apitrace trace -a egl -o calls layer-epoxy",
    "slblend run -- apitrace trace -a egl -o calls layer-host own",
    "apitrace trace -a egl -o calls slblend run -- layer-epoxy",
};

START_TEST(apitrace_records_the_programs_own_calls)
{
    assert_contains(run(SOFTPIPE " %s", traced[_i]).out, MULTIPLIED);
    const outcome done = run_expecting(0, "apitrace dump --color=never calls");
    assert_contains(done.out, "glBlendEquation(mode = GL_MULTIPLY");
    assert_lacks(done.out, "glCopyTex");
}
END_TEST

Suite *others_suite(void)
{
    Suite *suite = suite_create("others");
    TCase *tests = add_shell_case(suite, "others");
    add_table_test(tests, a_module_reaches_the_gl_that_it_links, runs);
    add_table_test(tests, apitrace_records_the_programs_own_calls, traced);
    return suite;
}
