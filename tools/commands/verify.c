/* slblend verify */
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/commands/options.h"
#include "tools/io/terminal.h"
#include "tools/verify/suite.h"

/* One API's part. The device's facts outlast its context. */
typedef struct run {
    device target;
    suite work;
    bool ran;
} run;

typedef struct advice {
    char setting[256];
} advice;

static void show_progress(const group *current)
{
    fprintf(stderr, "\r\033[K  %s: %u draws", current->name, current->draws);
    fflush(stderr);
}

/* The value of SLBLEND_DISABLE that keeps clear of these features. */
static advice advise(uint64_t features)
{
    const char *already = getenv("SLBLEND_DISABLE");
    advice words;
    snprintf(words.setting, sizeof words.setting, "%s", already ? already : "");
    for (slb_feature feature = 0; slb_feature_name(feature); feature++) {
        const size_t used = strlen(words.setting);
        if (features & SLB_FEATURE_BIT(feature))
            snprintf(words.setting + used, sizeof words.setting - used, "%s%s", used ? "," : "",
                     slb_feature_name(feature));
    }
    return words;
}

static json_t *group_to_json(const group *done)
{
    char state[2048];
    slb_state_format(&done->worst.state, state, sizeof state);
    return json_pack("{ss sb si si sf ss so so}", "name", done->name, "passed", done->failures == 0,
                     "draws", (int)done->draws, "failures", (int)done->failures, "worst_error",
                     round(done->worst.error * 100) / 100, "worst_state", state, "problem",
                     json_text(done->worst.problem[0] ? done->worst.problem : NULL), "disable",
                     json_text(done->suspects ? advise(done->suspects).setting : NULL));
}

static void print_group(const group *done)
{
    printf("  %-18s %4u draws  worst %6.2f/255  ", done->name, done->draws, done->worst.error);
    print_colored(stdout, done->failures ? COLOR_RED : COLOR_GREEN,
                  done->failures ? "FAILED" : "ok");
    putchar('\n');
    if (done->failures == 0)
        return;
    char state[2048];
    slb_state_format(&done->worst.state, state, sizeof state);
    print_safelyf(stdout, "    %u wrong; the worst is `%s`%s%s", done->failures, state,
                  done->worst.problem[0] ? ": " : "", done->worst.problem);
    if (done->suspects)
        printf("\n    SLBLEND_DISABLE=%s avoids %s", advise(done->suspects).setting,
               done->has_unavoidable ? "some" : "it");
    puts(done->suspects ? ""
                        : "\n    this is core blending, which no SLBLEND_DISABLE setting avoids");
}

static void verify_open_device(run *part)
{
    part->ran = suite_run(&part->work, &part->target);
    headless_close(&part->target.live);
}

static void *verify_gl(void *user)
{
    run *part = user;
    if (device_open_gl(&part->target))
        verify_open_device(part);
    return NULL;
}

/* Adds the part to `devices`, or prints it if that is NULL. Returns whether it passed. */
static bool report(const run *part, json_t *devices)
{
    const slb_facts *facts = part->target.facts;
    json_t *groups = devices ? json_array() : NULL;
    bool passed = part->ran;
    if (devices)
        json_array_append_new(devices, json_pack("{ss so so so}", "api",
                                                 device_is_gles(&part->target) ? "gles" : "gl",
                                                 "version", json_text(facts->version), "renderer",
                                                 json_text(facts->renderer), "groups", groups));
    else
        device_print_title(&part->target);
    for (size_t i = 0; i < part->work.group_count; i++) {
        const group *done = &part->work.groups[i];
        passed &= done->failures == 0;
        if (devices)
            json_array_append_new(groups, group_to_json(done));
        else
            print_group(done);
    }
    return passed;
}

/* Nearly all the time goes on compiling shaders, so the two APIs run side by side. */
static size_t verify_all(run parts[2], gl_api api)
{
    if (!device_open(&parts[0].target, NULL, api))
        return 0;
    pthread_t thread;
    const bool has_gl = device_leaves_gl(&parts[0].target, api);
    const bool threaded = has_gl && pthread_create(&thread, NULL, verify_gl, &parts[1]) == 0;
    verify_open_device(&parts[0]);
    if (threaded)
        pthread_join(thread, NULL);
    else if (has_gl)
        verify_gl(&parts[1]);
    if (parts[0].work.on_draw) {
        fputs("\r\033[K", stderr);
        fflush(stderr);
    }
    return parts[1].target.facts ? 2 : 1;
}

exit_status run_verify(const options *chosen)
{
    const suite work = {.full = chosen->full,
                        .get_proc = chosen->get_proc,
                        .on_draw = isatty(STDERR_FILENO) ? show_progress : NULL};
    run parts[2] = {{.work = work}, {.work = work}};
    const size_t count = verify_all(parts, chosen->api);
    json_t *devices = chosen->json ? json_array() : NULL;
    bool passed = count > 0;
    for (size_t i = 0; i < count; i++)
        passed &= report(&parts[i], devices);
    if (chosen->json)
        json_print(json_pack("{sb so}", "passed", passed, "devices", devices),
                   JSON_REAL_PRECISION(5));
    else if (count > 0)
        puts(passed ? "Every draw matches the reference." : "The device did not pass.");

    diagnostic error;
    const suite suites[] = {parts[0].work, parts[1].work};
    if (chosen->png && count > 0 && !suites_write_png(suites, count, chosen->png, &error)) {
        diagnostic_print(chosen->png, &error, NULL);
        passed = false;
    }
    for (size_t i = 0; i < count; i++) {
        suite_release(&parts[i].work);
        device_close(&parts[i].target);
    }
    return passed ? STATUS_SUCCESS : STATUS_FAILURE;
}
