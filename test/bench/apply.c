/* slb_apply beside the baselines, on the same sequences of states. */
#include <stdio.h>

#include "test/bench/baselines.h"
#include "test/bench/bench.h"
#include "test/support/random.h"

enum {
    /* Too long for a branch predictor to learn. */
    APPLIES = 1 << 18,
    STATES = 8,
    TURNS = 41
};

static const char *const common_states[STATES] = {"Blend Off",
                                                  "Blend SrcAlpha OneMinusSrcAlpha",
                                                  "Blend One OneMinusSrcAlpha",
                                                  "Blend One One",
                                                  "Blend OneMinusDstColor One",
                                                  "Blend DstColor Zero",
                                                  "Blend SrcAlpha One ColorMask RGB",
                                                  "Blend One One BlendOp RevSub"};

static const char *const target_states[STATES] = {
    "Blend Off",
    "Blend One One",
    "Blend 0 One One Blend 1 Zero OneMinusSrcAlpha",
    "Blend 0 SrcAlpha OneMinusSrcAlpha ColorMask 0 3",
    "Blend 0 One One Blend 1 One One Blend 2 One One Blend 3 One One Blend 4 One One Blend 5 One "
    "One Blend 6 One One",
    "Blend 0 DstColor Zero Blend 2 DstColor Zero Blend 4 DstColor Zero Blend 6 DstColor Zero "
    "BlendOp 6 Max",
    "Blend SrcAlpha OneMinusSrcAlpha ColorMask RGB",
    "Blend 0 One One Blend 1 SrcAlpha One Blend 2 DstColor Zero Blend 3 One SrcColor Blend 7 Zero "
    "One ColorMask RG 5"};

static const char *const three_target_states[STATES] = {
    "Blend Off",
    "Blend One One",
    "Blend 0 One One Blend 1 Zero OneMinusSrcAlpha",
    "Blend 0 SrcAlpha OneMinusSrcAlpha ColorMask 0 2",
    "Blend 0 One One Blend 1 One One",
    "Blend 0 DstColor Zero Blend 2 DstColor Zero BlendOp 2 Max",
    "Blend SrcAlpha OneMinusSrcAlpha ColorMask RGB",
    "Blend 0 One One Blend 1 SrcAlpha One Blend 2 DstColor Zero ColorMask RG 1"};

/* Here the targets differ in every state, which is the hardest case. */
static const char *const uneven_states[STATES] = {
    "Blend 0 One One Blend 1 SrcAlpha One Blend 2 DstColor Zero",
    "Blend 0 SrcAlpha OneMinusSrcAlpha Blend 1 One One ColorMask 0 2",
    "Blend 0 One One Blend 1 Zero OneMinusSrcAlpha",
    "Blend 1 One One Blend 2 One One BlendOp 2 Max",
    "Blend 0 One OneMinusSrcAlpha ColorMask RGB 1",
    "Blend 0 DstColor Zero Blend 2 One One BlendOp 2 RevSub",
    "Blend 2 SrcAlpha One ColorMask R 0",
    "Blend 0 One One Blend 1 SrcAlpha One Blend 2 DstColor Zero ColorMask RG 1"};

typedef struct workload {
    slb_state states[STATES];
    plain_state plain[STATES];
    uint8_t order[APPLIES];
    slb_tracker *tracker;
} workload;

typedef struct plain_run {
    const workload *load;
    void (*set)(baseline *cache, const plain_state *state);
    baseline cache;
} plain_run;

/*
 * The baselines' copy of a state is read back from GL, which also proves that they do the same
 * work.
 */
static plain_state read_back(slb_tracker *tracker, const slb_state *state)
{
    static const GLenum names[] = {GL_BLEND_SRC_RGB,      GL_BLEND_DST_RGB,
                                   GL_BLEND_SRC_ALPHA,    GL_BLEND_DST_ALPHA,
                                   GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA};
    plain_state plain = {0};
    slb_invalidate(tracker);
    slb_apply(tracker, state);
    for (GLuint i = 0; i < 8; i++) {
        GLint v[COUNT(names)];
        for (size_t j = 0; j < COUNT(names); j++)
            glGetIntegeri_v(names[j], i, &v[j]);
        plain.targets[i] = (plain_blend){glIsEnabledi(GL_BLEND, i),
                                         v[0],
                                         v[1],
                                         v[2],
                                         v[3],
                                         v[4],
                                         v[5],
                                         slb_state_get_color_mask(state, (int)i)};
    }
    return plain;
}

static void run_tracker(void *user)
{
    const workload *load = user;
    slb_tracker *tracker = load->tracker;
    slb_invalidate(tracker);
    for (size_t i = 0; i < APPLIES; i++)
        slb_apply(tracker, &load->states[load->order[i]]);
}

static void run_plain(void *user)
{
    plain_run *run = user;
    const workload *load = run->load;
    void (*const set)(baseline *, const plain_state *) = run->set;
    run->cache.held = load->plain[0];
    set_every_target(&(baseline){.targets = 8}, &load->plain[0]);
    /* A direct call, as slb_apply gets. */
    for (size_t i = 0; set == set_what_changed && i < APPLIES; i++)
        set_what_changed(&run->cache, &load->plain[load->order[i]]);
    for (size_t i = 0; set != set_what_changed && i < APPLIES; i++)
        set(&run->cache, &load->plain[load->order[i]]);
}

static void measure(const char *title, const char *const commands[STATES], unsigned targets,
                    bool repeats)
{
    static workload load;
    const bool per_target = targets > 1;
    uint64_t seed = 5;
    load.tracker = slb_tracker_create(NULL, NULL);
    for (size_t i = 0; i < STATES; i++) {
        slb_state_parse(&load.states[i], commands[i], NULL);
        load.plain[i] = read_back(load.tracker, &load.states[i]);
    }
    if (per_target)
        slb_tracker_set_framebuffer(load.tracker, &(slb_framebuffer){.draw_buffers = targets});
    for (size_t i = 0; i < APPLIES; i++)
        load.order[i] = repeats ? 1 : (uint8_t)random_below(&seed, STATES);

    plain_run all = {&load, per_target ? set_every_target : set_everything, {.targets = targets}};
    plain_run cached = {
        &load, per_target ? set_changed_targets : set_what_changed, {.targets = targets}};
    contender contenders[] = {{"set everything", run_plain, &all},
                              {"hand-written cache", run_plain, &cached},
                              {"slb_apply", run_tracker, &load}};
    race(contenders, COUNT(contenders), per_target ? TURNS / 4 : TURNS);
    const uint64_t calls[] = {all.cache.calls, cached.cache.calls,
                              slb_tracker_get_counters(load.tracker)->calls};
    printf("%s\n", title);
    for (size_t i = 0; i < COUNT(contenders); i++)
        printf("  %-20s %7.2f ns %6.2f calls\n", contenders[i].name,
               contenders[i].seconds / APPLIES * 1e9,
               (double)calls[i] / (double)slb_tracker_get_counters(load.tracker)->applies);
    print_verdict("slb_apply over the cache", contenders[2].seconds / contenders[1].seconds,
                  per_target ? 1.2 : 1);
    slb_tracker_destroy(load.tracker);
}

void bench_apply(void)
{
    GLint draw_buffers = 0;
    glGetIntegerv(GL_MAX_DRAW_BUFFERS, &draw_buffers);
    if (epoxy_gl_version() < (epoxy_is_desktop_gl() ? 40 : 32) || draw_buffers < 8) {
        puts(
            "slb_apply is not measured: the baselines need eight targets, and OpenGL 4.0 or ES "
            "3.2.");
        return;
    }
    measure("A repeated state", common_states, 1, true);
    measure("Random switches among 8 common states", common_states, 1, false);
    measure("Random switches among 8 states of 3 targets", three_target_states, 3, false);
    measure("Random switches among 8 states whose 3 targets always differ", uneven_states, 3,
            false);
    measure("Random switches among 8 states of 8 targets", target_states, 8, false);
}
