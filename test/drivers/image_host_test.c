/* slb_draw_images as a guest: whatever state the host has, it draws right and changes nothing. */

#include "test/drivers/easel.h"
#include "test/drivers/spy.h"

enum {
    MOST_NAMES = 64,
    ATTRIBUTES = 3
};

/* Every value is a float, which holds GL's names and tokens exactly. */
typedef struct gl_state {
    float values[MOST_NAMES][4];
    float attributes[ATTRIBUTES][8];
    void *pointers[ATTRIBUTES];
    float second_viewport[4];
    GLboolean second_blends;
    GLint first_texture, first_sampler;
} gl_state;

static bool has(int gl_version, int es_version)
{
    return epoxy_gl_version() >= (epoxy_is_desktop_gl() ? gl_version : es_version);
}

static bool has_vertex_arrays(void)
{
    return has(30, 30) || epoxy_has_gl_extension("GL_OES_vertex_array_object") ||
           epoxy_has_gl_extension("GL_ARB_vertex_array_object");
}

static bool has_divisors(void)
{
    return has(33, 30) || epoxy_has_gl_extension("GL_ARB_instanced_arrays") ||
           epoxy_has_gl_extension("GL_ANGLE_instanced_arrays") ||
           epoxy_has_gl_extension("GL_EXT_instanced_arrays");
}

static void read_attributes(gl_state *out)
{
    static const GLenum names[] = {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED,        GL_VERTEX_ATTRIB_ARRAY_SIZE,
        GL_VERTEX_ATTRIB_ARRAY_TYPE,           GL_VERTEX_ATTRIB_ARRAY_STRIDE,
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR};
    for (GLuint i = 0; i < ATTRIBUTES; i++) {
        for (size_t k = 0; k < COUNT(names) - !has_divisors(); k++)
            glGetVertexAttribfv(i, names[k], &out->attributes[i][k]);
        glGetVertexAttribPointerv(i, GL_VERTEX_ATTRIB_ARRAY_POINTER, &out->pointers[i]);
    }
}

// clang-format off
static const GLenum state_names[] = {
    GL_CURRENT_PROGRAM, GL_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_BINDING,
    GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_RENDERBUFFER_BINDING, GL_DRAW_FRAMEBUFFER_BINDING,
    GL_READ_FRAMEBUFFER_BINDING, GL_VIEWPORT, GL_SCISSOR_TEST, GL_SCISSOR_BOX, GL_CULL_FACE, GL_DEPTH_TEST,
    GL_RASTERIZER_DISCARD, GL_POLYGON_MODE, GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE, GL_CLIP_DISTANCE1,
    GL_CLIP_ORIGIN, GL_CLIP_DEPTH_MODE, GL_ALPHA_TEST, GL_SAMPLE_COVERAGE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_BLEND,
    GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA, GL_BLEND_EQUATION_RGB,
    GL_BLEND_EQUATION_ALPHA, GL_BLEND_COLOR, GL_COLOR_WRITEMASK, GL_COLOR_LOGIC_OP, GL_LOGIC_OP_MODE,
};
// clang-format on

/* A name that the device lacks raises an error and leaves zero, both before and after. */
static void read_state(gl_state *out)
{
    GLint active;
    memset(out, 0, sizeof *out);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    for (size_t i = 0; i < COUNT(state_names); i++)
        glGetFloatv(state_names[i], out->values[i]);
    read_attributes(out);
    if (epoxy_has_gl_extension("GL_ARB_viewport_array"))
        glGetFloati_v(GL_VIEWPORT, 1, out->second_viewport);
    out->second_blends = has(30, 32) && glIsEnabledi(GL_BLEND, 1);
    glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
    glActiveTexture(GL_TEXTURE0);
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &out->first_texture);
    glGetIntegerv(GL_SAMPLER_BINDING, &out->first_sampler);
    glActiveTexture((GLenum)active);
    while (glGetError() != GL_NO_ERROR)
        continue;
}

static void expect_state(const gl_state *before)
{
    gl_state after;
    read_state(&after);
    for (size_t i = 0; i < COUNT(state_names); i++)
        ck_assert_msg(memcmp((const char *)before->values[i], (char *)after.values[i], 16) == 0,
                      "%#x was %g, and is %g", state_names[i], before->values[i][0],
                      after.values[i][0]);
    ck_assert(memcmp((const char *)before, (char *)&after, sizeof after) == 0);
}

static void set_hostile_arrays(bool uses_object)
{
    GLuint names[2];
    if (uses_object && has_vertex_arrays()) {
        glGenVertexArrays(1, names);
        glBindVertexArray(names[0]);
    }
    glGenBuffers(2, names);
    glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    glBufferData(GL_ARRAY_BUFFER, 8, NULL, GL_STATIC_DRAW);
    for (GLuint i = 0; i < ATTRIBUTES; i++)
        glVertexAttribPointer(i, (GLint)i + 1, GL_SHORT, i == 1, 12, (void *)4);
    glEnableVertexAttribArray(1);
    glEnableVertexAttribArray(2);
    if (has_divisors())
        glVertexAttribDivisor(0, 1);
    glBindBuffer(GL_ARRAY_BUFFER, names[1]);
}

static void set_hostile_textures(void)
{
    plain_texture(0, 0, 0, 0);
    if (has(33, 30)) {
        /* Its default filter needs mipmaps, which no texture here has. */
        GLuint sampler;
        glGenSamplers(1, &sampler);
        glBindSampler(0, sampler);
    }
    glActiveTexture(GL_TEXTURE3);
    plain_texture(0, 0, 0, 0);
}

static void set_hostile_desktop(void)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_POLYGON_SMOOTH);
    glEnable(GL_CLIP_DISTANCE1);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_CLEAR);
    if (epoxy_has_gl_extension("GL_ARB_clip_control"))
        glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    if (epoxy_has_gl_extension("GL_ARB_viewport_array")) {
        glViewportIndexedf(0, 0.5F, 1, 2.25F, 3);
        glViewportIndexedf(1, 4, 3, 2, 1);
    }
    if (has(30, 0) && !epoxy_has_gl_extension("GL_ARB_compatibility"))
        return;
    glPolygonMode(GL_BACK, GL_POINT);
    glClipPlane(GL_CLIP_PLANE1, (GLdouble[]){0, 0, 0, -1});
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonStipple((GLubyte[128]){0});
}

static void attach_depth_and_stencil(void)
{
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, 16, 16);
    /* Where there is no packed format, stencil alone will do. */
    if (glGetError() == GL_NO_ERROR)
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, buffer);
    else
        glRenderbufferStorage(GL_RENDERBUFFER, GL_STENCIL_INDEX8, 16, 16);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, buffer);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

/* The stencil test passes below y = 6, and the scissor test left of x = 8. */
static void set_clipping(void)
{
    attach_depth_and_stencil();
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 16, 6);
    glClearStencil(1);
    glClear(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 1, 1);
    glScissor(0, 0, 8, 16);
}

static void set_hostile_state(slb_tracker *tracker, bool uses_vertex_array)
{
    glUseProgram(flat_program(tracker, NULL, 0));
    set_clipping();
    set_hostile_arrays(uses_vertex_array);
    set_hostile_textures();
    glViewport(1, 2, 3, 4);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glEnable(GL_SAMPLE_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_CONSTANT_COLOR, GL_ZERO, GL_ZERO, GL_DST_ALPHA);
    glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT);
    glBlendColor(0.25F, 0.5F, 0.75F, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    if (has(30, 32))
        glDisablei(GL_BLEND, 1);
    if (has(30, 30))
        glEnable(GL_RASTERIZER_DISCARD);
    if (epoxy_is_desktop_gl())
        set_hostile_desktop();
}

static void expect_a_good_guest(easel *stand, bool uses_vertex_array)
{
    static const uint8_t texels[2][4] = {{204, 102, 51, 255}, {255, 255, 255, 255}};
    const GLuint texture = texture_of(1, 2, texels);
    const slb_image images[] = {{texture, {0, 0, 16, 8}, SLB_OP_MULTIPLY},
                                {texture, {0, 0, 2, 16}, SLB_OP_ADD}};
    gl_state before;
    set_hostile_state(stand->tracker, uses_vertex_array);
    read_state(&before);
    draw_images(stand, images, COUNT(images));
    expect_state(&before);
    slb_color *pixels = board_read(&stand->target);
    for (int i = 0; i < 16 * 16; i++) {
        const int x = i % 16;
        const int y = i / 16;
        assert_color(pixels[i], x < 2 && y < 6 ? orange : x < 8 && y < 4 ? brown : steel);
    }
    free(pixels);
}

START_TEST(the_hosts_state_neither_counts_nor_changes)
{
    easel stand = easel_open(_i, emulating);
    expect_a_good_guest(&stand, true);
    easel_close(&stand);
}

/* An old context then has no vertex array objects, so images borrow the host's attributes. */
static void *get_proc_without_old_arrays(const char *name)
{
    return !has(30, 30) && strstr(name, "GenVertexArrays") ? NULL : spy_get_proc(name);
}

START_TEST(the_hosts_state_survives_a_copy_and_borrowed_attributes)
{
    slb_tracker_desc desc = copying;
    desc.get_proc = get_proc_without_old_arrays;
    desc.texture_unit = GL_TEXTURE5;
    easel stand = easel_open(_i, desc);
    expect_a_good_guest(&stand, has(30, 30));
    easel_close(&stand);
}

START_TEST(images_keep_clear_of_a_copy_on_the_first_unit)
{
    slb_tracker_desc desc = copying;
    desc.texture_unit = GL_TEXTURE0;
    easel stand = easel_open(_i, desc);
    draw_image(&stand, plain_texture(204, 102, 51, 255), WHOLE, SLB_OP_MULTIPLY);
    assert_color(board_pixel(&stand.target, 5, 5), brown);
    easel_close(&stand);
}

START_TEST(images_change_nothing_that_the_tracker_knows_or_plans)
{
    slb_tracker_desc desc = emulating;
    desc.glsl_version = rows[_i].api == API_GL ? 120 : 100;
    easel stand = easel_open(_i, desc);
    const slb_state overlay = parsed("Blend One One BlendOp Overlay");
    const slb_state additive = parsed("Blend One One ColorMask RGB");
    const slb_counters *counters = slb_tracker_get_counters(stand.tracker);
    const slb_image image = {plain_texture(204, 102, 51, 255), WHOLE, SLB_OP_OVERLAY};
    const slb_plan before = slb_tracker_plan(stand.tracker, &overlay);
    slb_error error;
    slb_apply(stand.tracker, &additive);
    draw_images(&stand, &image, 1);
    ck_assert_uint_eq(counters->copies, rows[_i].overlay_route == SLB_ROUTE_COPY);
    const slb_plan after = slb_tracker_plan(stand.tracker, &overlay);
    ck_assert(after.program_key == before.program_key && after.route == before.route &&
              after.may_overlap == before.may_overlap);
    ck_assert_msg(slb_tracker_audit(stand.tracker, &error), "%s", error.message);
    const uint64_t calls = counters->calls;
    slb_apply(stand.tracker, &additive);
    ck_assert_uint_eq(counters->calls, calls);
    /* The framebuffer was read for the images alone, so there is still nothing to keep. */
    ck_assert(!slb_tracker_keep_framebuffer(stand.tracker, &(slb_kept_framebuffer){0}));
    easel_close(&stand);
}

START_TEST(a_trusting_tracker_asks_less_and_copies_only_what_is_there)
{
    slb_tracker_desc desc = copying;
    unsigned queries[2];
    desc.get_proc = spy_get_proc;
    easel stand = easel_open(_i, desc);
    slb_image image = {plain_texture(204, 102, 51, 255), WHOLE, SLB_OP_MULTIPLY};
    slb_kept_framebuffer kept;
    for (int trusts = 0; trusts < 2; trusts++) {
        desc.trusts_caller = trusts;
        easel_use_tracker(&stand, desc);
        ck_assert(slb_tracker_read_framebuffer(stand.tracker));
        draw_images(&stand, &image, 1);
        spy = (spy_record){0};
        draw_images(&stand, &image, 1);
        queries[trusts] = spy.queries;
    }
    ck_assert_uint_lt(queries[1], queries[0]);
    ck_assert(slb_tracker_keep_framebuffer(stand.tracker, &kept));
    kept.width = kept.height = 16;
    ck_assert(slb_tracker_use_framebuffer(stand.tracker, &kept));
    clear_to(stand.tracker, steel);
    image.place = (slb_box){0, 0, 1e5F, 1e5F};
    draw_images(&stand, &image, 1);
    assert_color(board_pixel(&stand.target, 15, 15), brown);
    ck_assert_uint_eq(spy.draws, 2);
    ck_assert_int_eq(spy.largest_texture, 0);
    easel_close(&stand);
}

START_TEST(a_bound_object_that_another_context_has_deleted_causes_no_error)
{
    easel stand = easel_open(_i, emulating);
    const headless *own = &stand.context;
    const GLuint texture = plain_texture(204, 102, 51, 255);
    GLuint buffer;
    draw_image(&stand, texture, WHOLE);
    const GLuint bound = plain_texture(0, 0, 0, 0);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    EGLContext other = share_context(&(rig){.row = &rows[_i], .context = *own});
    ck_assert(eglMakeCurrent(own->display, EGL_NO_SURFACE, EGL_NO_SURFACE, other));
    glDeleteTextures(1, &bound);
    glDeleteBuffers(1, &buffer);
    ck_assert(eglMakeCurrent(own->display, own->surface, own->surface, own->context));
    draw_image(&stand, texture, WHOLE);
    ck_assert(!glIsTexture(bound) && !glIsBuffer(buffer));
    easel_close(&stand);
}

void add_image_host_tests(TCase *tests, int row)
{
    add_row_test(tests, the_hosts_state_neither_counts_nor_changes, row);
    add_row_test(tests, the_hosts_state_survives_a_copy_and_borrowed_attributes, row);
    if (!rows[row].angle_version)
        add_row_test(tests, a_bound_object_that_another_context_has_deleted_causes_no_error, row);
    add_row_test(tests, images_keep_clear_of_a_copy_on_the_first_unit, row);
    add_row_test(tests, images_change_nothing_that_the_tracker_knows_or_plans, row);
    add_row_test(tests, a_trusting_tracker_asks_less_and_copies_only_what_is_there, row);
}
