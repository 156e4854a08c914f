#include <epoxy/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "test/bench/bench.h"
#include "tools/device/headless.h"

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void race(contender *contenders, size_t count, int turns)
{
    double *times = allocate(count * (size_t)turns * sizeof *times);
    for (int turn = -1; turn < turns; turn++) {
        for (size_t i = 0; i < count; i++) {
            const double start = now();
            contenders[i].run(contenders[i].user);
            if (turn >= 0) /* the first warms caches and compiles shaders */
                times[i * (size_t)turns + (size_t)turn] = now() - start;
        }
    }
    for (size_t i = 0; i < count; i++) {
        qsort(times + i * (size_t)turns, (size_t)turns, sizeof *times, compare);
        contenders[i].seconds = times[i * (size_t)turns + (size_t)turns / 2];
    }
    free(times);
}

void print_verdict(const char *what, double ratio, double target)
{
    printf("  => %s: %.2fx, target %.2fx: %s\n", what, ratio, target,
           ratio <= target ? "met" : "MISSED");
}

int main(int argc, char **argv)
{
    headless context;
    diagnostic error;
    if (argc < 2)
        return 2;
    /* First, since a child's peak memory starts from its parent's. */
    bench_reader(argv[1], argv[2]);
    if (!headless_open(&context, &(headless_desc){0}, &error)) {
        diagnostic_print("slblend-bench", &error, NULL);
        return EXIT_FAILURE;
    }
    printf("\n%s, %s\n", glGetString(GL_VERSION), glGetString(GL_RENDERER));
    bench_apply();
    bench_routes();
    bench_programs();
    bench_batch();
    bench_queries();
    bench_images();
    headless_close(&context);
    return EXIT_SUCCESS;
}
