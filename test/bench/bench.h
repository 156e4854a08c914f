/* The benchmark. Each figure is a ratio of contenders that take turns within one run. */
#ifndef TEST_BENCH_H
#define TEST_BENCH_H

#include <slblend.h>

#include "tools/io/memory.h"

typedef struct contender {
    const char *name;
    void (*run)(void *user);
    void *user;
    double seconds; /* the median of its turns */
} contender;

void race(contender *contenders, size_t count, int turns);

/* Prints "ratio, target: met" or "MISSED", and a line end. */
void print_verdict(const char *what, double ratio, double target);

void bench_apply(void);
void bench_routes(void);
void bench_programs(void);
void bench_batch(void);
void bench_queries(void);
void bench_images(void);
/* `shaders` is a folder of the user's, or NULL for generated files. */
void bench_reader(const char *build, const char *shaders);

#endif
