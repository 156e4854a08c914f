/* slblend verify */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/commands/options.h"
#include "tools/io/terminal.h"
#include "tools/verify/suite.h"

typedef struct verifier {
    suite work;
    json_t *devices; /* with --json */
    unsigned failures;
} verifier;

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

static bool verify_device(const device *target, void *user)
{
    verifier *verify = user;
    const size_t first = verify->work.group_count;
    if (!verify->devices) {
        device_print_title(target);
        fflush(stdout);
    }
    const bool ran = suite_run(&verify->work, target);
    if (verify->work.on_draw) {
        fputs("\r\033[K", stderr);
        fflush(stderr);
    }
    json_t *groups = json_array();
    for (size_t i = first; i < verify->work.group_count; i++) {
        const group *done = &verify->work.groups[i];
        verify->failures += done->failures;
        if (verify->devices)
            json_array_append_new(groups, group_to_json(done));
        else
            print_group(done);
    }
    /* Without --json there is no array to take it, and it is released. */
    json_array_append_new(verify->devices,
                          json_pack("{ss so so so}", "api", device_is_gles(target) ? "gles" : "gl",
                                    "version", json_text(target->facts->version), "renderer",
                                    json_text(target->facts->renderer), "groups", groups));
    return ran;
}

exit_status run_verify(const options *chosen)
{
    verifier verify = {.work = {.full = chosen->full,
                                .get_proc = chosen->get_proc,
                                .on_draw = isatty(STDERR_FILENO) ? show_progress : NULL},
                       .devices = chosen->json ? json_array() : NULL};
    const bool ran = device_for_each(NULL, chosen->api, verify_device, &verify);
    bool passed = ran && verify.failures == 0;
    if (chosen->json)
        json_print(json_pack("{sb so}", "passed", passed, "devices", verify.devices),
                   JSON_REAL_PRECISION(5));
    else if (ran)
        puts(passed ? "Every draw matches the reference." : "Some draws are wrong.");
    diagnostic error;
    if (chosen->png && verify.work.group_count > 0 &&
        !suite_write_png(&verify.work, chosen->png, &error)) {
        diagnostic_print(chosen->png, &error, NULL);
        passed = false;
    }
    suite_release(&verify.work);
    return passed ? STATUS_SUCCESS : STATUS_FAILURE;
}
