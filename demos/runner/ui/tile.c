#include "demos/runner/ui/tile.h"

enum {
    MOST_LISTED_CALLS = 10
};

grid grid_fit(const stage *view, box area, grid_desc wanted)
{
    const float unit = view->type->scale;
    const float least = fminf(wanted.least_width * unit, area.width);
    grid best = {area,  1, wanted.count, roundf(12 * unit), roundf(wanted.label_height * unit),
                 {8, 8}};
    float best_size = 0;
    for (unsigned columns = 1; columns <= wanted.count; columns++) {
        const float rows = ceilf((float)wanted.count / (float)columns);
        const float width = (area.width + best.gap) / (float)columns - best.gap;
        const float height = (area.height + best.gap) / rows - best.gap - best.label_height;
        if (columns > 1 && width < least)
            break;
        /* A last row with gaps looks untidy, so it has to earn its place. */
        const float size =
            fminf(width, height * wanted.aspect) * (wanted.count % columns ? 0.85F : 1);
        /* Where nothing fits, the most columns leave the least to scroll. */
        if (size > best_size || best_size < 0.6F * least) {
            const float squat = 0.6F * least / wanted.aspect;
            const float scrolled = fminf(0.8F * width / wanted.aspect, area.height - 40 * unit);
            const float tall = height >= squat ? height : fmaxf(squat, scrolled);
            best_size = size;
            best.columns = columns;
            /* Pictures give a little from their shape to fill the space. */
            best.picture_size =
                (point){floorf(fminf(width, fmaxf(tall * wanted.aspect * 1.5F, least))),
                        floorf(fminf(tall, width / wanted.aspect * 1.35F))};
        }
    }
    return best;
}

static void note_call(void *user, const slb_event *event)
{
    inspection *inspected = user;
    char line[400];
    if (inspected->call_count > MOST_LISTED_CALLS)
        return;
    slb_event_format(event, line, sizeof line);
    /* Many sprites repeat the same few calls. */
    if (SDL_strstr(inspected->calls, line))
        return;
    SDL_strlcat(inspected->calls, inspected->calls[0] ? "\n" : "", sizeof inspected->calls);
    SDL_strlcat(inspected->calls, inspected->call_count++ < MOST_LISTED_CALLS ? line : "\u2026",
                sizeof inspected->calls);
}

static void clip_to(box area)
{
    glEnable(GL_SCISSOR_TEST);
    glScissor((GLint)area.x, (GLint)area.y, (GLsizei)area.width, (GLsizei)area.height);
}

void tile_cover(const tile *cell, stage *view, const slb_state *state, artwork art, alpha_form form)
{
    const box area = cell->picture;
    const image *picture =
        image_of_artwork(&view->brush->images, art, form, (int)area.width, (int)area.height);
    paint(view->brush, state, &(sprite){.picture = picture, .area = area});
}

tile tile_begin(stage *view, const grid *layout, unsigned index, const char *name,
                artwork destination)
{
    const point size = layout->picture_size;
    const point pitch = {size.x + layout->gap, size.y + layout->label_height + layout->gap};
    const unsigned row = index / layout->columns;
    const float slack = layout->area.width + layout->gap - (float)layout->columns * pitch.x;
    const float x = floorf(layout->area.x + slack / 2 + (float)(index % layout->columns) * pitch.x);
    const float y = floorf(layout->area.y + (float)row * pitch.y);
    tile cell = {.cell = {x, y, pitch.x - roundf(layout->gap / 2), pitch.y - layout->gap / 4},
                 .picture = {x, y, size.x, size.y},
                 .name = name,
                 .has_label = layout->label_height > 0};
    cell.is_pointed_at = box_contains(cell.picture, view->pointer);
    if (view->picture_count < COUNT(view->pictures))
        view->pictures[view->picture_count++] = cell.picture;
    view->bottom = fmaxf(view->bottom, y + size.y + layout->label_height);

    view->brush->result = 0;
    view->brush->failure[0] = '\0';
    clip_to(cell.picture);
    if (cell.is_pointed_at) {
        view->inspected = (inspection){.found = true, .picture = cell.picture};
        view->inspected.pixel.at =
            (point){floorf(view->pointer.x) + 0.5F, floorf(view->pointer.y) + 0.5F};
        view->brush->watching = &view->inspected.pixel;
    }
    if (destination.draw || destination.picture)
        tile_cover(&cell, view, &(slb_state){0}, destination, FORM_STRAIGHT);
    if (cell.is_pointed_at) {
        /* So that it shows all of its calls, and not just what differs from its neighbour's. */
        slb_invalidate(view->brush->tracker);
        slb_tracker_set_listener(view->brush->tracker, note_call, &view->inspected);
    }
    return cell;
}

/* An imitated device cannot read the framebuffer, so it is told of it. */
static void use_target(const stage *view, const target *next)
{
    painter_use_target(view->brush, next);
    if (view->limits)
        slb_tracker_set_framebuffer(
            view->planner, &(slb_framebuffer){.draw_buffers = next->desc.has_pair ? 2 : 1,
                                              .format = next->desc.is_float ? SLB_FORMAT_RGBA16F
                                                                            : SLB_FORMAT_RGBA8});
}

void tile_enter(const tile *cell, stage *view, const target *offscreen, float zoom)
{
    glDisable(GL_SCISSOR_TEST);
    use_target(view, offscreen);
    if (cell->is_pointed_at)
        view->inspected.pixel.at =
            (point){floorf((view->pointer.x - cell->picture.x) / zoom) + 0.5F,
                    floorf((view->pointer.y - cell->picture.y) / zoom) + 0.5F};
}

void tile_leave(const tile *cell, stage *view)
{
    target_resolve(view->brush->current);
    use_target(view, view->page);
    clip_to(cell->picture);
}

/* The plan decides, since slb_tracker_explain also tells what a program loses until it is wrapped.
 */
static bool plans_to_lose(const slb_tracker *tracker, const slb_state *state, slb_result bit,
                          slb_loss *out)
{
    return slb_tracker_plan(tracker, state).result & bit &&
           slb_tracker_explain(tracker, state, bit, out);
}

bool tile_enter_pair(tile *cell, stage *view, target *pair, bool is_float, const slb_state *state)
{
    const target_desc desc = {.width = (int)cell->picture.width,
                              .height = (int)cell->picture.height,
                              .has_pair = true,
                              .is_float = is_float};
    if (view->brush->programs.glsl_version < 300 ||
        (view->limits && view->limits->max_draw_buffers < 2) || !target_fit(pair, &desc)) {
        SDL_snprintf(cell->refusal, sizeof cell->refusal,
                     "This needs two %sdraw buffers, which the device lacks.",
                     is_float ? "half-float " : "");
        return false;
    }
    tile_enter(cell, view, pair, 1);
    tile_describe(cell, view, state);
    slb_loss loss;
    if (!plans_to_lose(view->brush->tracker, state, SLB_LOST_TARGETS, &loss))
        return true;
    SDL_snprintf(cell->refusal, sizeof cell->refusal, "%s %s %s.", loss.subject, loss.outcome,
                 loss.reason);
    tile_leave(cell, view);
    return false;
}

void tile_describe(tile *cell, const stage *view, const slb_state *state)
{
    const size_t used = SDL_strlen(cell->commands);
    if (used + 2 < sizeof cell->commands) {
        SDL_strlcat(cell->commands, used > 0 ? "\n" : "", sizeof cell->commands);
        slb_state_format(state, cell->commands + used + (used > 0),
                         sizeof cell->commands - used - 1);
    }
    const slb_plan plan = slb_tracker_plan(view->planner, state);
    cell->is_unlike |=
        ((plan.result ^ slb_tracker_plan(view->brush->tracker, state).result) & SLB_LOST_ANY) != 0;
    slb_loss loss;
    if (plans_to_lose(view->planner, state, SLB_LOST_OPERATION, &loss)) {
        tile_mark(cell, SDL_strstr(loss.outcome, "Add") ? "became Add" : "skipped", COLOR_LOST);
    } else if (plan.emulated && !cell->mark[0]) {
        SDL_snprintf(cell->mark, sizeof cell->mark, "by %s", slb_route_name(plan.route));
        cell->mark_color = COLOR_EMULATED;
    }
    cell->result |= plan.result;
}

void tile_mark(tile *cell, const char *text, slb_color color)
{
    SDL_strlcpy(cell->mark, text, sizeof cell->mark);
    cell->mark_color = color;
}

void tile_settle_mark(tile *cell, slb_result of_draws)
{
    const slb_result result = cell->result | of_draws;
    if (cell->is_unlike) {
        tile_mark(cell, cell->result & SLB_LOST_ANY ? "lost there, not imitated" : "not imitated",
                  COLOR_LOST);
    } else if (result & SLB_LOST_ANY && !(cell->result & SLB_LOST_OPERATION)) {
        tile_mark(cell, "skipped", COLOR_LOST);
    } else if (result & SLB_INEXACT_ANY) {
        SDL_strlcat(cell->mark, cell->mark[0] ? ", inexact" : "inexact", sizeof cell->mark);
        cell->mark_color = result & SLB_LOST_ANY ? COLOR_LOST : COLOR_EMULATED;
    }
}

static void draw_mark(const tile *cell, typesetter *type)
{
    const float pad = roundf(3 * type->scale);
    const float room = cell->picture.width - 2 * pad;
    const float wrap = text_width(type, STYLE_BADGE, cell->mark) > room ? room : 0;
    const image *label = text_image(type, STYLE_BADGE, cell->mark, wrap);
    const box badge = {cell->picture.x + cell->picture.width - (float)label->width - 2 * pad,
                       cell->picture.y, (float)label->width + 2 * pad, (float)label->height + pad};
    fill(type, badge, with_alpha(COLOR_PAGE, 0.85F));
    text_draw(type, STYLE_BADGE, cell->mark_color, (box){badge.x + pad, badge.y + pad / 3, wrap, 0},
              cell->mark);
}

/* What does not fit is cut at a whole line, and shows when the tile is pointed at. */
static bool draw_label(const tile *cell, typesetter *type)
{
    box line = {cell->picture.x, roundf(cell->picture.y + cell->picture.height + 5 * type->scale),
                cell->cell.width, 0};
    clip_to(cell->cell);
    bool is_whole = true;
    if (cell->name) {
        const box name =
            text_draw(type, STYLE_NAME, COLOR_TEXT, (box){line.x, line.y, 0, 0}, cell->name);
        is_whole = name.width <= line.width;
        line.y += name.height + roundf(2 * type->scale);
    }
    const float pitch = (float)TTF_FontLineSkip(type->fonts[STYLE_CODE]);
    const slb_color color = cell->name ? COLOR_DIM : COLOR_TEXT;
    line.height = fmaxf(floorf((cell->cell.y + cell->cell.height - line.y) / pitch), 1) * pitch;
    clip_to(line);
    if (text_draw(type, STYLE_CODE, color, line, cell->commands).height > line.height + 1) {
        const box ellipsis = {line.x + line.width - pitch, line.y + line.height - pitch, pitch,
                              pitch};
        fill(type, ellipsis, COLOR_PAGE);
        text_draw(type, STYLE_CODE, color, (box){ellipsis.x + 2, ellipsis.y, 0, 0}, "\u2026");
        is_whole = false;
    }
    /* Tiles without names share their first line, so that is toned down. */
    if (!cell->name)
        fill(type, (box){line.x, line.y, line.width, pitch}, with_alpha(COLOR_PAGE, 0.45F));
    return is_whole;
}

void tile_end(tile *cell, stage *view)
{
    typesetter *type = view->type;
    if (cell->is_pointed_at) {
        uint8_t c[4];
        glReadPixels((GLint)view->pointer.x, (GLint)view->pointer.y, 1, 1, GL_RGBA,
                     GL_UNSIGNED_BYTE, c);
        view->inspected.result =
            (slb_color){(float)c[0] / 255, (float)c[1] / 255, (float)c[2] / 255, (float)c[3] / 255};
        slb_tracker_set_listener(view->brush->tracker, NULL, NULL);
        view->brush->watching = NULL;
        SDL_strlcpy(view->inspected.name, cell->name ? cell->name : "",
                    sizeof view->inspected.name);
        SDL_strlcpy(view->inspected.commands, cell->commands, sizeof view->inspected.commands);
    }
    tile_settle_mark(cell, view->brush->result);
    const char *refusal = cell->refusal[0] ? cell->refusal : view->brush->failure;
    if (refusal[0]) {
        view->inspected.found &= !cell->is_pointed_at;
        fill(type, cell->picture, COLOR_PANEL);
        text_draw(type, STYLE_BODY, COLOR_EMULATED, box_inset(cell->picture, 16 * type->scale),
                  refusal);
    } else if (cell->mark[0]) {
        draw_mark(cell, type);
    }
    if (cell->has_label)
        view->cut_labels += !draw_label(cell, type);
    glDisable(GL_SCISSOR_TEST);
}
