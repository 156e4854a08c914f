#include "demos/runner/gfx/painter.h"

slb_state state_from(const char *commands)
{
    slb_state state = {0};
    slb_state_parse(&state, commands, NULL);
    return state;
}

void painter_use_corners(const painter *brush)
{
    glBindBuffer(GL_ARRAY_BUFFER, brush->corners);
    glVertexAttribPointer(ATTRIBUTE_CORNER, 2, GL_FLOAT, GL_FALSE, 0, NULL);
}

void painter_open(painter *brush, unsigned glsl_version)
{
    static const GLfloat corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
    static const uint8_t white[] = {255, 255, 255, 255};
    *brush = (painter){.programs.glsl_version = glsl_version,
                       .white = texture_create(GL_RGBA, 1, 1, GL_UNSIGNED_BYTE, white, GL_NEAREST)};
    if (glsl_version >= 300) {
        glGenVertexArrays(1, &brush->vertex_array);
        glBindVertexArray(brush->vertex_array);
    }
    glGenBuffers(1, &brush->corners);
    glBindBuffer(GL_ARRAY_BUFFER, brush->corners);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    painter_use_corners(brush);
    glEnableVertexAttribArray(ATTRIBUTE_CORNER);
    glDisable(GL_DITHER);
    for (slb_op op = 0; (int)op < OP_COUNT; op++)
        slb_state_set_blend(
            &brush->operations[op], SLB_ALL_TARGETS,
            &(slb_blend){SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, op, op});
}

/* What is only GL's goes with the context. */
void painter_close(painter *brush)
{
    image_sweep(&brush->images);
    image_sweep(&brush->images);
    program_cache_clear(&brush->programs);
    slb_tracker_destroy(brush->tracker);
}

bool painter_configure(painter *brush, slb_unsupported policy, uint64_t disable)
{
    const slb_tracker_desc desc = {.get_proc = SDL_GL_GetProcAddress,
                                   .on_unsupported = policy,
                                   .disable = disable,
                                   .glsl_version = brush->programs.glsl_version};
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(&desc, &error);
    if (!tracker)
        return SDL_SetError("%s", error.message) == 0;
    program_cache_forget_keys(&brush->programs);
    slb_tracker_destroy(brush->tracker);
    brush->tracker = tracker;
    return true;
}

static void use(painter *brush, const target *offscreen, int width, int height)
{
    brush->current = offscreen;
    brush->size = (point){(float)width, (float)height};
    glBindFramebuffer(GL_FRAMEBUFFER, offscreen ? offscreen->framebuffer : 0);
    glViewport(0, 0, width, height);
    (offscreen && offscreen->desc.has_depth ? glEnable : glDisable)(GL_DEPTH_TEST);
    if (!slb_tracker_read_framebuffer(brush->tracker))
        slb_tracker_set_framebuffer(brush->tracker, NULL);
}

void painter_use_target(painter *brush, const target *offscreen)
{
    use(brush, offscreen, offscreen->desc.width, offscreen->desc.height);
}

void painter_use_window(painter *brush, int width, int height)
{
    use(brush, NULL, width, height);
}

void painter_clear(painter *brush, slb_color color)
{
    slb_tracker_open_masks(brush->tracker);
    glClearColor(color.r, color.g, color.b, color.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void probe_record(probe *watching, const slb_state *state, const sprite *what, slb_color tint)
{
    const point centre = box_point(what->area, 0.5F, 0.5F);
    const point away = {watching->at.x - centre.x, watching->at.y - centre.y};
    const point at = {
        0.5F + (away.x * cosf(what->angle) + away.y * sinf(what->angle)) / what->area.width,
        0.5F + (away.y * cosf(what->angle) - away.x * sinf(what->angle)) / what->area.height};
    if (!box_contains((box){0, 0, 1, 1}, at) || watching->count == COUNT(watching->layers) ||
        (what->picture && !what->picture->pixels))
        return;
    const slb_color texel = what->picture ? image_sample(what->picture->pixels, at) : rgb(0xFFFFFF);
    const slb_color source = {texel.r * tint.r, texel.g * tint.g, texel.b * tint.b,
                              texel.a * tint.a};
    if (source.a >= what->cutoff)
        watching->layers[watching->count++] = (layer){*state, source, what->depth};
}

static void place(const painter *brush, const program *chosen, const sprite *what)
{
    /* The window's first row is its bottom. */
    const point scale = {2 / brush->size.x, (brush->current ? 2.0F : -2.0F) / brush->size.y};
    const point centre = box_point(what->area, 0.5F, 0.5F);
    const point half = {what->area.width / 2, what->area.height / 2};
    const float cosine = cosf(what->angle);
    const float sine = sinf(what->angle);
    glUniform4f(chosen->placement, (centre.x - brush->size.x / 2) * scale.x,
                (centre.y - brush->size.y / 2) * scale.y, what->depth, what->cutoff);
    glUniform4f(chosen->axes, half.x * cosine * scale.x, half.x * sine * scale.y,
                -half.y * sine * scale.x, half.y * cosine * scale.y);
}

bool painter_heed(painter *brush, const slb_state *state, slb_result result)
{
    /* Other losses are the policy's, and what they draw is what the demo is there to show. */
    static const slb_result ruinous[] = {SLB_LOST_PROGRAM, SLB_LOST_DESTINATION};
    brush->result |= result;
    for (size_t i = 0; i < COUNT(ruinous); i++) {
        slb_loss loss = {.subject = "A state", .outcome = "cannot be drawn", .reason = "here"};
        if (!(result & ruinous[i]))
            continue;
        if (state)
            slb_tracker_explain(brush->tracker, state, ruinous[i], &loss);
        SDL_snprintf(brush->failure, sizeof brush->failure, "%s %s %s.", loss.subject, loss.outcome,
                     loss.reason);
        return false;
    }
    return true;
}

void paint(painter *brush, const slb_state *state, const sprite *what)
{
    const program *chosen = program_for(&brush->programs, brush->tracker, what->kind, state,
                                        (repertoire){brush->operations, OP_COUNT});
    if (!chosen) {
        SDL_GetErrorMsg(brush->failure, sizeof brush->failure);
        return;
    }
    const slb_color tint =
        what->tint.r + what->tint.g + what->tint.b + what->tint.a > 0 ? what->tint : rgb(0xFFFFFF);
    const float reach = what->angle == 0 ? 1 : hypotf(what->area.width, what->area.height) / 2;
    const box covered = box_inset(what->area, -reach);
    const slb_rect bounds = {(int)covered.x, (int)covered.y, (int)covered.width + 1,
                             (int)covered.height + 1};
    if (brush->watching)
        probe_record(brush->watching, state, what, tint);

    slb_apply(brush->tracker, state);
    glUseProgram(chosen->name);
    place(brush, chosen, what);
    glUniform4f(chosen->tint, tint.r, tint.g, tint.b, tint.a);
    glUniform4f(chosen->id, what->id.r, what->id.g, what->id.b, what->id.a);
    if (what->second) {
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(GL_TEXTURE_2D, what->second->texture);
        glActiveTexture(GL_TEXTURE0);
    }
    glBindTexture(GL_TEXTURE_2D, what->picture ? what->picture->texture : brush->white);
    if (painter_heed(brush, state, slb_prepare_draw(brush->tracker, chosen->name, &bounds)))
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}
