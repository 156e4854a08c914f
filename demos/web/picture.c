#include "demos/web/picture.h"

#include <stdlib.h>
#include <string.h>

#include "demos/runner/scenes/art.h"
#include "tools/io/memory.h"
#include "tools/verify/canvas.h"
#include "tools/verify/suite.h"
#include "tools/verify/swatches.h"

struct picture {
    slb_tracker *emulating, *adding;
    slb_tracker *tracker; /* one of those two */
    canvas paper;
    swatch *source; /* with straight alpha, top row first */
    bool is_users;
    bool is_uploaded;
    alpha_form form; /* in which it was uploaded */
};

static swatch to_bytes(slb_color color)
{
    return (swatch){{(uint8_t)lroundf(color.r * 255), (uint8_t)lroundf(color.g * 255),
                     (uint8_t)lroundf(color.b * 255), (uint8_t)lroundf(color.a * 255)}};
}

static void paint(const picture *shown, art_function *art, swatch *out)
{
    const canvas_desc *desc = &shown->paper.desc;
    const float width = (float)desc->width;
    const float height = (float)desc->height;
    for (int y = 0; y < desc->height; y++)
        for (int x = 0; x < desc->width; x++)
            *out++ = to_bytes(art((point){((float)x + 0.5F) / width, ((float)y + 0.5F) / height},
                                  width / height));
}

/* GL's first row is the bottom one. */
static void upload(const picture *shown, GLuint texture, const swatch *pixels, alpha_form form)
{
    const canvas_desc *desc = &shown->paper.desc;
    swatch *flipped = allocate(shown->paper.pixel_count * sizeof *flipped);
    for (int y = desc->height - 1; y >= 0; y--)
        for (int x = 0; x < desc->width; x++)
            flipped[y * desc->width + x] = to_bytes(in_form(swatch_to_color(*pixels++), form));
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, desc->width, desc->height, GL_RGBA, GL_UNSIGNED_BYTE,
                    flipped);
    free(flipped);
}

static bool open_surface(picture *shown, int width, int height)
{
    slb_facts *facts = slb_facts_probe(NULL, NULL);
    const canvas_desc desc = {
        .framebuffer.format = SLB_FORMAT_RGB8,
        .is_window = true,
        .width = width,
        .height = height,
        .style = {.wraps_vertex = true, .is_mediump = facts && suite_has_16_bits(facts)}};
    free(facts);
    return canvas_open(&shown->paper, &desc) && slb_tracker_read_framebuffer(shown->emulating) &&
           slb_tracker_read_framebuffer(shown->adding);
}

picture *picture_open(int width, int height)
{
    slb_error error = {.message = "the canvas cannot be drawn into"};
    picture *shown = allocate(sizeof *shown);
    shown->tracker = shown->emulating =
        slb_tracker_create(&(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE}, &error);
    shown->adding =
        slb_tracker_create(&(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_ADD}, &error);
    if (!shown->emulating || !shown->adding || !open_surface(shown, width, height)) {
        show_notice(true, 0, 0, error.message);
        slb_tracker_destroy(shown->emulating);
        slb_tracker_destroy(shown->adding);
        free(shown);
        return NULL;
    }
    shown->source = allocate(shown->paper.pixel_count * sizeof *shown->source);
    paint(shown, art_sunset, shown->source);
    upload(shown, shown->paper.destination, shown->source, FORM_STRAIGHT);
    return shown;
}

void picture_abandon(picture *shown)
{
    slb_tracker_abandon(shown->emulating);
    slb_tracker_abandon(shown->adding);
    free(shown->paper.programs);
    free(shown->paper.destination_bytes);
    free(shown->source);
    free(shown);
}

void picture_set_source(picture *shown, const uint8_t *pixels)
{
    if (pixels)
        memcpy(shown->source, pixels, shown->paper.pixel_count * sizeof *shown->source);
    else
        paint(shown, art_flower, shown->source);
    shown->is_users = pixels != NULL;
    shown->is_uploaded = false;
}

void picture_set_emulation(picture *shown, bool on)
{
    shown->tracker = on ? shown->emulating : shown->adding;
    slb_invalidate(shown->tracker);
}

static void show_event(void *user, const slb_event *event)
{
    char text[512];
    slb_event_format(event, text, sizeof text);
    (event->function ? show_call : show_loss)(text);
    (void)user;
}

void picture_draw(picture *shown, const slb_state *state, bool shows_calls)
{
    canvas *paper = &shown->paper;
    const alpha_form form = form_for(state, shown->is_users);
    if (!shown->is_uploaded || form != shown->form)
        upload(shown, paper->source, shown->source, form);
    shown->is_uploaded = true;
    shown->form = form;
    canvas_reset(paper, shown->tracker);

    diagnostic problem;
    const GLuint program = canvas_program(paper, shown->tracker, state, &problem);
    if (!program) {
        show_loss(problem.message);
        return;
    }
    /* The calls would otherwise depend on the state that was drawn before. */
    slb_invalidate(shown->tracker);
    slb_tracker_set_listener(shown->tracker, shows_calls ? show_event : NULL, NULL);
    canvas_draw(paper, shown->tracker, state, program);
    slb_tracker_set_listener(shown->tracker, NULL, NULL);
    const slb_plan plan = slb_tracker_plan(shown->tracker, state);
    show_route(slb_route_name(plan.route), plan.emulated);
}
