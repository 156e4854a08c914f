/*
 * A seeded application in two contexts that share their programs. It links, relinks, deletes and
 * loads them, resizes and rebinds its targets, and draws. Every draw is right, or sets a bit.
 */
#include "test/drivers/board.h"

enum {
    STATE_COUNT = 5,
    PROGRAM_COUNT = 3,
    TARGET_COUNT = 2,
    VARIANT_COUNT = 4
};

/* The states that each variant of a program is wrapped for: the first, and how many. */
static const unsigned variants[VARIANT_COUNT][2] = {{0, 0}, {0, STATE_COUNT}, {2, 1}, {1, 3}};

typedef struct window {
    EGLContext context;
    slb_tracker *tracker;
    board targets[TARGET_COUNT];
    unsigned bound;
} window;

typedef struct application {
    rig bench;
    uint64_t seed;
    bool trusts;
    slb_state states[STATE_COUNT];
    /* Each variant is compiled once, and lends its shaders to the programs. */
    GLuint lenders[VARIANT_COUNT];
    GLuint programs[PROGRAM_COUNT];
    unsigned variant_of[PROGRAM_COUNT];
    window windows[2];
    window *current;
    unsigned right_draws;
} application;

static unsigned pick(application *app, unsigned count)
{
    return random_below(&app->seed, count);
}

static void enter(application *app, window *next)
{
    const headless *context = &app->bench.context;
    /* GL shows one context's changes to another only once they are finished, and bound anew. */
    glUseProgram(0);
    glFinish();
    ck_assert(eglMakeCurrent(context->display, context->surface, context->surface, next->context));
    app->current = next;
    if (next->tracker) {
        const board *target = &next->targets[next->bound];
        glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
        glViewport(0, 0, target->desc.width, target->desc.height);
        slb_invalidate(next->tracker);
    }
    /*
     * Where another context has replaced a program, Mesa 22.3 unbinds this one's shaders at the
     * next flush, and crashes unless the program changes before the next draw.
     */
    glFinish();
    for (int i = 0; i < 2 && next->tracker; i++)
        draw_flat(next->tracker, app->states, app->lenders[i], steel, NULL);
}

/* A trusted caller tells each tracker of every program that has changed. */
static void tell_of_program(application *app, unsigned slot)
{
    window *home = app->current;
    for (int i = 0; i < 2 && app->trusts; i++) {
        enter(app, &app->windows[i]);
        ck_assert(slb_tracker_read_program(app->current->tracker, app->programs[slot]));
    }
    enter(app, home);
}

static void relink(application *app, unsigned slot)
{
    const GLuint program = app->programs[slot];
    GLuint shaders[2];
    GLsizei count = 0;
    glGetAttachedShaders(program, 2, &count, shaders);
    for (GLsizei i = 0; i < count; i++)
        glDetachShader(program, shaders[i]);
    app->variant_of[slot] = pick(app, VARIANT_COUNT);
    glGetAttachedShaders(app->lenders[app->variant_of[slot]], 2, NULL, shaders);
    glAttachShader(program, shaders[0]);
    glAttachShader(program, shaders[1]);
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    tell_of_program(app, slot);
}

static void recreate(application *app, unsigned slot)
{
    glUseProgram(0);
    glDeleteProgram(app->programs[slot]);
    app->programs[slot] = glCreateProgram();
    relink(app, slot);
}

/* Only wrapped variants come as binaries, since GL hides the qualifiers of any other. */
static void load_binary(application *app, unsigned slot)
{
    static char binary[1 << 20];
    const unsigned variant = 1 + pick(app, VARIANT_COUNT - 1);
    GLint formats = 0;
    GLsizei size = 0;
    GLenum format;
    if (program_newest_glsl() >= 300 && epoxy_gl_version() != 33)
        glGetIntegerv(GL_NUM_PROGRAM_BINARY_FORMATS, &formats);
    if (formats == 0)
        return;
    glGetProgramBinary(app->lenders[variant], sizeof binary, &size, &format, binary);
    glProgramBinary(app->programs[slot], format, binary, size);
    app->variant_of[slot] = variant;
    tell_of_program(app, slot);
}

static void bind_target(application *app, unsigned index)
{
    window *current = app->current;
    const board *target = &current->targets[index];
    current->bound = index;
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glViewport(0, 0, target->desc.width, target->desc.height);
    /* A caller that is not trusted reads only now and then, so its description goes stale. */
    if (app->trusts || pick(app, 3) == 0)
        ck_assert(slb_tracker_read_framebuffer(current->tracker));
}

/* The new objects take the old names, where the driver reuses them. */
static void replace_target(application *app, unsigned index)
{
    board *target = &app->current->targets[index];
    if (target->framebuffer)
        board_close(target);
    const bool has_alpha = pick(app, 2);
    ck_assert(board_open(
        target,
        (board_desc){&board_formats[!has_alpha], 8 + (int)pick(app, 150), 8 + (int)pick(app, 150),
                     .is_renderbuffer = has_alpha && !app->bench.row->bare && pick(app, 2)}));
    bind_target(app, index);
}

static void draw_items(void *user, const uint32_t *indices, size_t count)
{
    const slb_item *item = (const slb_item *)user + *indices;
    glUniform4f(glGetUniformLocation(item->program, "color"), 0.6F, 0.3F, 0.1F, 0.8F);
    for (size_t i = 0; i < count; i++)
        glDrawArrays(GL_TRIANGLES, 0, 3);
    glFlush(); /* until then, softpipe keeps pixels finer than the target stores them */
}

static bool serves(const application *app, unsigned slot, unsigned state)
{
    const unsigned *range = variants[app->variant_of[slot]];
    return range[1] == 0 ? state < 2 : state >= range[0] && state < range[0] + range[1];
}

static void draw(application *app, bool is_batched)
{
    slb_tracker *tracker = app->current->tracker;
    const board *target = &app->current->targets[app->current->bound];
    const slb_format format =
        target->desc.format == board_formats ? SLB_FORMAT_RGBA8 : SLB_FORMAT_RGB8;
    slb_item items[2];
    slb_color expected = steel;
    slb_result result = 0;
    bool is_served = true;
    clear_to(tracker, steel);
    for (size_t i = 0; i < COUNT(items); i++) {
        const unsigned slot = pick(app, PROGRAM_COUNT);
        unsigned state = pick(app, STATE_COUNT);
        for (int tries = 0; tries < 3 && !serves(app, slot, state); tries++)
            state = pick(app, STATE_COUNT);
        items[i] = (slb_item){&app->states[state],
                              app->programs[slot],
                              {0, 0, target->desc.width, target->desc.height}};
        is_served &= serves(app, slot, state);
        expected = slb_pixel_blend(&(slb_pixel){{0.6F, 0.3F, 0.1F, 0.8F}, expected}, items[i].state,
                                   0, format);
    }
    if (is_batched)
        result = slb_draw_batch(tracker, items, COUNT(items), draw_items, items);
    for (uint32_t i = 0; i < COUNT(items) && !is_batched; i++) {
        slb_apply(tracker, items[i].state);
        glUseProgram(items[i].program);
        result |=
            slb_prepare_draw(tracker, items[i].program, pick(app, 2) ? &items[i].bounds : NULL);
        draw_items(items, &i, 1);
    }
    const slb_color got = board_pixel(target, target->desc.width - 1, target->desc.height - 1);
    ck_assert_msg(!is_served || !(result & SLB_LOST_ANY), "a false alarm: %#x", result);
    ck_assert_msg(result != 0 || distance(got, expected, 4) <= 3,
                  "0, but off by %.1f after %u draws", distance(got, expected, 4),
                  app->right_draws);
    app->right_draws += result == 0;
}

static void take_step(application *app)
{
    const unsigned step = pick(app, 16);
    if (step == 0)
        relink(app, pick(app, PROGRAM_COUNT));
    else if (step == 1)
        recreate(app, pick(app, PROGRAM_COUNT));
    else if (step == 2)
        load_binary(app, pick(app, PROGRAM_COUNT));
    else if (step == 3)
        replace_target(app, pick(app, TARGET_COUNT));
    else if (step == 4)
        bind_target(app, pick(app, TARGET_COUNT));
    else if (step < 7)
        enter(app, &app->windows[pick(app, 2)]);
    else
        draw(app, step % 2);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
}

static void open_second_context(application *app)
{
    static const float corners[] = {-1, -1, 3, -1, -1, 3};
    GLuint name;
    app->windows[0].context = app->bench.context.context;
    /* zink's native blending fails in the second context to use a program, even without slblend. */
    app->windows[1].context = strcmp(app->bench.row->renderer, "zink") == 0
                                  ? app->bench.context.context
                                  : share_context(&app->bench);
    enter(app, &app->windows[1]);
    if (program_newest_glsl() >= 130) {
        glGenVertexArrays(1, &name);
        glBindVertexArray(name);
    }
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
}

static void run(application *app, slb_tracker_desc desc)
{
    desc.trusts_caller = app->trusts;
    for (int i = 0; i < 2; i++) {
        enter(app, &app->windows[i]);
        app->current->tracker = slb_tracker_create(&desc, NULL);
        for (unsigned variant = 0; variant < VARIANT_COUNT && i == 0; variant++)
            app->lenders[variant] = flat_program(
                app->current->tracker, &app->states[variants[variant][0]], variants[variant][1]);
        for (unsigned index = 0; index < TARGET_COUNT; index++)
            replace_target(app, index);
    }
    for (unsigned slot = 0; slot < PROGRAM_COUNT; slot++)
        recreate(app, slot);
    app->right_draws = 0;
    for (int step = 0; step < 60; step++)
        take_step(app);
    ck_assert_uint_ge(app->right_draws, 10);
    for (int i = 2; i-- > 0;) {
        enter(app, &app->windows[i]);
        slb_tracker_destroy(app->current->tracker);
        app->current->tracker = NULL;
    }
}

START_TEST(two_contexts_take_turns_with_one_program)
{
    application app = {rig_open(_i, copying), .states = {parsed("Blend Off"), parsed(MULTIPLY)}};
    const headless *context = &app.bench.context;
    open_second_context(&app);
    const GLuint program = flat_program(app.bench.tracker, app.states, 2);
    /* The first context multiplies, and then each draws without blending. */
    for (int turn = 0; turn < 3; turn++) {
        window *next = &app.windows[turn % 2];
        glFinish();
        ck_assert(
            eglMakeCurrent(context->display, context->surface, context->surface, next->context));
        if (turn < 2) {
            next->tracker = slb_tracker_create(&copying, NULL);
            ck_assert(board_open(next->targets, (board_desc){0}));
        }
        glBindFramebuffer(GL_FRAMEBUFFER, next->targets->framebuffer);
        slb_invalidate(next->tracker);
        clear_to(next->tracker, steel);
        ck_assert_uint_eq(draw_flat(next->tracker, &app.states[turn == 0], program, orange, NULL),
                          0);
        assert_color(board_pixel(next->targets, 5, 5), turn == 0 ? brown : orange);
    }
    slb_tracker_abandon(app.windows[1].tracker);
    slb_tracker_destroy(app.windows[0].tracker);
    rig_close(&app.bench);
}
END_TEST

START_TEST(a_random_application_gets_right_pixels_or_a_bit)
{
    application app = {rig_open(_i, emulating), .seed = (uint64_t)_i,
                       .states = {parsed("Blend Off"), parsed("Blend SrcAlpha OneMinusSrcAlpha"),
                                  parsed(MULTIPLY), parsed("Blend One One BlendOp Difference"),
                                  parsed("Blend One One BlendOp Darken")}};
    slb_state_set_straight_alpha(&app.states[4], true);
    open_second_context(&app);
    for (int round = 0; round < 4; round++) {
        app.trusts = round % 2;
        run(&app, round < 2 ? copying : emulating);
    }
    slb_invalidate(app.bench.tracker);
    slb_tracker_set_framebuffer(app.bench.tracker, NULL);
    rig_close(&app.bench);
}
END_TEST

void add_application_tests(TCase *tests, int row)
{
    add_row_test(tests, two_contexts_take_turns_with_one_program, row);
    add_row_test(tests, a_random_application_gets_right_pixels_or_a_bit, row);
}
