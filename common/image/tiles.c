#include "common/image/tiles.h"

#include "common/base/rect.h"
#include "common/draw/batch.h"
#include "common/image/host.h"
#include "common/image/report.h"

enum {
    /*
     * A 4K screen is one tile. A larger area usually reaches past the framebuffer, so it gets
     * smaller tiles, which keep its copies small.
     */
    LARGEST_WHOLE = 4096,
    TILE_SIDE = 2048
};

typedef struct tiling {
    slbi_picture *picture;
    slbi_studio *studio;
    slbi_tile tile;
} tiling;

static slb_color tint_of(const slb_image *image, const slbi_kind *kind)
{
    const slb_color *given = &image->tint;
    const bool is_absent = given->r == 0 && given->g == 0 && given->b == 0 && given->a == 0;
    const slb_color tint = is_absent ? (slb_color){1, 1, 1, 1} : *given;
    const float unclamped = 1 - image->transparency;
    const float opacity = tint.a * (unclamped < 0 ? 0 : unclamped > 1 ? 1 : unclamped);
    const float scale = kind->stays_straight ? 1 : opacity;
    return (slb_color){tint.r * scale, tint.g * scale, tint.b * scale, opacity};
}

static void draw_items(void *user, const uint32_t *indices, size_t count)
{
    const tiling *work = user;
    slb_tracker *tracker = work->picture->tracker;
    slbi_studio *studio = work->studio;
    slbi_vertices *vertices = &studio->vertices;
    slbi_report_draw(tracker, studio->items[indices[0]].state);
    tracker->gl.BindTexture(GL_TEXTURE_2D, studio->textures[indices[0]]);
    for (size_t i = 0; i < count; i++) {
        const uint32_t index = studio->indices[indices[i]];
        const slb_image *image = &work->picture->images[index];
        if (vertices->room - vertices->count < SLBI_MOST_VERTICES)
            slbi_vertices_draw(vertices, tracker);
        vertices->count +=
            slbi_shape_write(&vertices->staged[vertices->count], image, &work->tile,
                             tint_of(image, &studio->kinds.all[studio->entries[index].kind]));
    }
    slbi_vertices_draw(vertices, tracker);
}

static const slbi_program *program_of(void *user, unsigned name)
{
    const tiling *work = user;
    return slbi_image_program_named(&work->studio->programs, name);
}

static slb_result draw_tile(tiling *work)
{
    slbi_picture *picture = work->picture;
    slbi_studio *studio = work->studio;
    size_t count = 0;
    for (uint32_t i = 0; i < picture->count; i++) {
        const slb_rect bounds = slbi_rect_cut(studio->entries[i].bounds, work->tile.viewport);
        if (slbi_rect_is_empty(bounds))
            continue;
        const slbi_kind *kind = &studio->kinds.all[studio->entries[i].kind];
        studio->items[count] = (slb_item){&kind->state, kind->program, bounds};
        studio->textures[count] = picture->images[i].texture;
        studio->indices[count++] = i;
    }
    if (count == 0)
        return 0;
    picture->around.viewport = work->tile.viewport;
    slbi_set_viewport(picture->tracker, work->tile.viewport);
    return slbi_draw_batch(picture->tracker, &(slbi_batch){studio->items, count, draw_items, work,
                                                           &picture->framebuffer, &picture->around,
                                                           program_of, studio->textures});
}

static bool reaches_past(const slb_rect *area, int side)
{
    return area->x + area->width > side || area->y + area->height > side;
}

/*
 * Returns the side of a tile: a power of two, so that whole pixels are exact in normalised device
 * coordinates.
 */
static int choose_side(const slbi_picture *picture, int largest_viewport)
{
    const int most = reaches_past(&picture->extent, LARGEST_WHOLE) ? TILE_SIDE : LARGEST_WHOLE;
    int side = 64;
    while (reaches_past(&picture->extent, side) && side < most && 2 * side <= largest_viewport)
        side *= 2;
    return side;
}

static void ask_renderbuffer_size(const slbi_gl *gl, slbi_framebuffer *framebuffer)
{
    const int bound = slbi_get_integer(gl, GL_RENDERBUFFER_BINDING);
    gl->BindRenderbuffer(GL_RENDERBUFFER, framebuffer->attachments[0].object);
    gl->GetRenderbuffer(GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH, &framebuffer->width);
    gl->GetRenderbuffer(GL_RENDERBUFFER, GL_RENDERBUFFER_HEIGHT, &framebuffer->height);
    gl->BindRenderbuffer(GL_RENDERBUFFER, (unsigned)bound);
}

/*
 * A blit's texture begins at the origin, so tiles do not limit its size. Drawing is cut to the
 * framebuffer's size if that can be found. Otherwise copied images are cut at LARGEST_WHOLE.
 */
static void bound_blits(slbi_picture *picture, slbi_studio *studio)
{
    slbi_framebuffer *framebuffer = &picture->framebuffer;
    slb_tracker *tracker = picture->tracker;
    if (!picture->is_copied || framebuffer->width > 0 ||
        !reaches_past(&picture->extent, TILE_SIDE) ||
        !slbi_blitted_targets(&tracker->caps, framebuffer))
        return;
    /* `own_format` is set only if the name still belongs to the attached renderbuffer. */
    if (framebuffer->attachments[0].own_format) {
        ask_renderbuffer_size(&tracker->gl, framebuffer);
        picture->extent = slbi_rect_cut(picture->extent, slbi_copyable_area(tracker, framebuffer));
        return;
    }
    for (size_t i = 0; i < picture->count; i++) {
        slbi_entry *entry = &studio->entries[i];
        if (!reaches_past(&entry->bounds, LARGEST_WHOLE) ||
            !studio->kinds.all[entry->kind].is_copied)
            continue;
        slbi_report_left_out(tracker, i, SLBI_OBSTACLE_UNKNOWN_SIZE);
        entry->bounds =
            slbi_rect_cut(entry->bounds, (slb_rect){0, 0, LARGEST_WHOLE, LARGEST_WHOLE});
    }
}

slb_result slbi_draw_tiles(slbi_picture *picture)
{
    slbi_studio *studio = picture->tracker->drawer->images.studio;
    tiling work = {picture, studio, .tile.flips_clip_space = picture->around.flips_clip_space};
    const slb_rect *extent = &picture->extent;
    slb_result result = 0;
    bound_blits(picture, studio);
    const int side = choose_side(picture, studio->largest_viewport);
    for (int y = extent->y / side * side; y < extent->y + extent->height; y += side) {
        for (int x = extent->x / side * side; x < extent->x + extent->width; x += side) {
            work.tile.viewport = (slb_rect){x, y, side, side};
            result |= draw_tile(&work);
        }
    }
    return result;
}
