#include "test/support/runner.h"

#include <regex.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/io/memory.h"

enum {
    MOST_CASES = 1 << 10,
    MOST_JOBS = 1 << 15,
    EXIT_USAGE = 2,
    EXIT_NOTHING_CHOSEN
};

/* A job's process exits with one of these. */
typedef enum verdict {
    PASSED,
    FAILED,
    SKIPPED = 77,
    NOT_CHOSEN
} verdict;

typedef struct test_case {
    const char *name;
    Suite *suite;
    TCase *tests;
    bool (*is_available)(int index);
} test_case;

typedef struct job {
    const test_part *part;
    const test_case *in;
    const TTest *test;
    int index;
    bool is_wide;
    pid_t process;
    verdict result;
} job;

static test_case cases[MOST_CASES];
static job jobs[MOST_JOBS];
static size_t case_count, job_count;
static const test_part *current_part;

static void require(bool condition, const char *complaint)
{
    if (condition)
        return;
    fprintf(stderr, "%s\n", complaint);
    exit(EXIT_USAGE);
}

/* An empty variable counts as one that is not set. */
static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

TCase *add_case(Suite *suite, const char *name)
{
    require(case_count < MOST_CASES, "There are too many cases: raise MOST_CASES.");
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, 600);
    suite_add_tcase(suite, tests);
    cases[case_count++] = (test_case){name, suite, tests};
    return tests;
}

static test_case *case_of(const TCase *tests)
{
    size_t i = 0;
    while (i < case_count && cases[i].tests != tests)
        i++;
    require(i < case_count, "Make each case with add_case.");
    return &cases[i];
}

void add_tests(TCase *tests, const TTest *test, int first, int end, bool is_wide)
{
    for (int index = first; index < end; index++) {
        require(job_count < MOST_JOBS, "There are too many tests: raise MOST_JOBS.");
        jobs[job_count++] =
            (job){current_part, case_of(tests), test, index, is_wide, .result = NOT_CHOSEN};
    }
}

/* A test that was added only as wide has its first run moved to the narrow part. */
static void give_each_test_a_narrow_run(void)
{
    for (size_t i = 0; i < job_count; i++) {
        bool has_narrow_run = !jobs[i].is_wide;
        for (size_t k = 0; k < job_count && !has_narrow_run; k++)
            has_narrow_run = jobs[k].test == jobs[i].test && !jobs[k].is_wide;
        jobs[i].is_wide &= has_narrow_run;
    }
}

void skip_unless(TCase *tests, bool (*is_available)(int index))
{
    case_of(tests)->is_available = is_available;
}

START_TEST(the_machine_has_all_that_the_tests_need)
{
    ck_abort_msg("this may be skipped on a user's machine, but not in CI");
}
END_TEST

static bool never(int index)
{
    (void)index;
    return false;
}

void skip(Suite *suite, const char *what)
{
    TCase *tests = add_case(suite, what);
    skip_unless(tests, never);
    tcase_add_test(tests, the_machine_has_all_that_the_tests_need);
}

/* Check itself attends to CK_RUN_SUITE, since only it knows the names of suites. */
static bool is_chosen(const job *next, const regex_t *names)
{
    const char *wanted_case = setting("CK_RUN_CASE");
    const char *matrix = setting("TEST_MATRIX");
    char name[256];
    snprintf(name, sizeof name, "%s:%d", next->test->name, next->index);
    return (!matrix || strcmp(matrix, next->is_wide ? "wide" : "narrow") == 0) &&
           (!wanted_case || strcmp(wanted_case, next->in->name) == 0) &&
           regexec(names, name, 0, NULL, 0) == 0;
}

/* In the job's own process, where every case is still empty. */
static verdict run_job(const job *mine)
{
    static SRunner *runner; /* A leak checker finds it here. */
    _tcase_add_test(mine->in->tests, mine->test, 0, 0, mine->index, mine->index + 1);
    runner = srunner_create(mine->in->suite);
    srunner_run(runner, NULL, mine->in->name, CK_SILENT);
    if (srunner_ntests_run(runner) == 0)
        return NOT_CHOSEN;
    if (srunner_ntests_failed(runner) == 0)
        return PASSED;
    if (!setting("CI") && mine->in->is_available && !mine->in->is_available(mine->index))
        return SKIPPED;
    TestResult *failure = srunner_failures(runner)[0];
    printf("%s:%d: FAILED on %s: %s:%d: %s%s\n", tr_lfile(failure), tr_lno(failure), mine->in->name,
           mine->test->name, mine->index, tr_rtype(failure) == CK_ERROR ? "after this line: " : "",
           tr_msg(failure));
    return FAILED;
}

static void start(job *next)
{
    fflush(stdout);
    next->process = fork();
    require(next->process >= 0, "Cannot start a process.");
    if (next->process > 0)
        return;
    const verdict result = run_job(next);
    fflush(stdout);
    _exit((int)result);
}

static bool has_skipped(const test_case *in)
{
    for (size_t i = 0; i < job_count; i++)
        if (jobs[i].in == in && jobs[i].result == SKIPPED)
            return true;
    return false;
}

static double seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static void finish_one(void)
{
    int status;
    struct rusage used;
    job *done = jobs + job_count;
    /* A process may inherit children that it did not start. */
    while (done == jobs + job_count) {
        const pid_t process = wait4(-1, &status, 0, &used);
        require(process > 0, "A test's process is lost.");
        for (done = jobs; done < jobs + job_count && done->process != process;)
            done++;
    }
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    const bool is_verdict =
        code == PASSED || code == FAILED || code == SKIPPED || code == NOT_CHOSEN;
    if (!is_verdict)
        printf("FAILED on %s: %s:%d: Check ended with status %d\n", done->in->name,
               done->test->name, done->index, status);
    if (code == SKIPPED && !has_skipped(done->in))
        printf("SKIPPED, not on this machine: %s\n", done->in->name);
    done->process = 0;
    done->result = is_verdict ? (verdict)code : FAILED;
    if (setting("TEST_TIMES") && done->result != NOT_CHOSEN)
        printf("%7.3f s\t%s\t%s\t%s:%d\n", seconds(used.ru_utime) + seconds(used.ru_stime),
               done->test->file, done->in->name, done->test->name, done->index);
}

static long most_at_once(void)
{
    cpu_set_t cores;
    if (setting("TEST_JOBS"))
        return strtol(setting("TEST_JOBS"), NULL, 10);
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

static void run_jobs(void)
{
    const long most = most_at_once();
    long running = 0;
    regex_t names;
    require(most > 0, "TEST_JOBS must be a number above 0.");
    require(regcomp(&names, setting("TEST_NAME") ? setting("TEST_NAME") : ".",
                    REG_EXTENDED | REG_NOSUB) == 0,
            "TEST_NAME is not a regular expression.");
    for (size_t i = 0; i < job_count; i++) {
        if (!is_chosen(&jobs[i], &names))
            continue;
        start(&jobs[i]);
        if (++running == most) {
            finish_one();
            running--;
        }
    }
    while (running-- > 0)
        finish_one();
    regfree(&names);
}

/* A NULL part stands for all. */
static size_t count_of(const test_part *part, verdict result)
{
    size_t count = 0;
    for (size_t i = 0; i < job_count; i++)
        count += (!part || jobs[i].part == part) && jobs[i].result == result;
    return count;
}

static const test_part *part_named(const test_part *parts, size_t count, const char *argument)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(parts[i].argument, argument) == 0)
            return &parts[i];
    fputs("Name one or more of these parts:", stderr);
    for (size_t i = 0; i < count; i++)
        fprintf(stderr, " %s", parts[i].argument);
    fputc('\n', stderr);
    exit(EXIT_USAGE);
}

static void set_environment(void)
{
    unsetenv("SLBLEND_DISABLE");
    setenv("XDG_RUNTIME_DIR", "/tmp", 0); /* Without it, Vulkan complains at every start. */
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
    /* Most of a test's time goes to LLVM, which compiles shaders for a few small draws. */
    setenv("GALLIVM_PERF", "nopt", 0);
}

int run_parts(const test_part *parts, size_t part_count, int argc, char **argv)
{
    set_environment();
    if (argc < 2)
        part_named(parts, part_count, "");
    for (int i = 1; i < argc; i++) {
        current_part = part_named(parts, part_count, argv[i]);
        for (size_t k = 0; k < COUNT(parts->suites) && current_part->suites[k]; k++)
            current_part->suites[k]();
    }
    give_each_test_a_narrow_run();
    run_jobs();
    for (int i = 1; i < argc; i++) {
        const test_part *part = part_named(parts, part_count, argv[i]);
        printf("%s: %zu passed, %zu failed, %zu skipped\n", part->name, count_of(part, PASSED),
               count_of(part, FAILED), count_of(part, SKIPPED));
    }
    if (count_of(NULL, NOT_CHOSEN) == job_count) {
        puts("None of these tests matches TEST_NAME, CK_RUN_CASE, CK_RUN_SUITE and TEST_MATRIX.");
        return EXIT_NOTHING_CHOSEN;
    }
    return count_of(NULL, FAILED) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
