/* slblend verify */
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#include "tools/commands/options.h"
#include "tools/verify/picture.h"
#include "tools/verify/report.h"

/* One API's part. The device's facts outlast its context. */
typedef struct run {
    device target;
    suite work;
} run;

static void show_progress(const group *current)
{
    fprintf(stderr, "\r\033[K  %s: %u draws", current->name, current->draws);
    fflush(stderr);
}

static void verify_open_device(run *part)
{
    part->work.facts = part->target.facts;
    while (suite_step(&part->work))
        continue;
    if (part->work.error.id)
        diagnostic_print("slblend", &part->work.error, NULL);
    headless_close(&part->target.live);
}

static void *verify_gl(void *user)
{
    run *part = user;
    if (device_open_gl(&part->target))
        verify_open_device(part);
    return NULL;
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
    unsigned unjudged = 0;
    for (size_t i = 0; i < count; i++) {
        passed &= suite_passed(&parts[i].work);
        for (size_t g = 0; g < parts[i].work.group_count; g++)
            unjudged += parts[i].work.groups[g].unjudged;
        if (devices)
            json_array_append_new(devices, report_to_json(&parts[i].work, &parts[i].target));
        else
            report_print(&parts[i].work, &parts[i].target);
    }
    if (chosen->json)
        json_print(json_pack("{sb so}", "passed", passed, "devices", devices),
                   JSON_REAL_PRECISION(5));
    else if (count > 0)
        puts(!passed    ? "The device did not pass."
             : unjudged ? "Every draw that was judged matches the reference."
                        : "Every draw matches the reference.");

    if (chosen->png && count > 0)
        passed &= picture_write((const suite[]){parts[0].work, parts[1].work}, count, chosen->png);
    for (size_t i = 0; i < count; i++) {
        suite_release(&parts[i].work);
        device_close(&parts[i].target);
    }
    return passed ? STATUS_SUCCESS : STATUS_FAILURE;
}
