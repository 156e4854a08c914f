#include "common/image/checks.h"

#include <float.h>
#include <math.h>

#include "common/draw/knowledge.h"

bool slbi_can_draw_images(const slb_tracker *tracker)
{
    const slb_caps *caps = &tracker->caps;
    /*
     * From 3.0 on, an attribute has too much state to restore, so a vertex array object is needed.
     */
    return !tracker->offline && slbi_has(caps, SLBI_CAP_IMAGES) &&
           slbi_has(caps, SLBI_CAP_COMPILER) &&
           (caps->version < 30 || slbi_has(caps, SLBI_CAP_VERTEX_ARRAYS));
}

slbi_obstacle slbi_check_framebuffer(const slbi_framebuffer *framebuffer)
{
    const slbi_buffers *buffers = &framebuffer->buffers;
    const struct {
        bool holds;
        slbi_obstacle obstacle;
    } rules[] = {
        {!framebuffer->is_complete, SLBI_OBSTACLE_INCOMPLETE},
        {buffers->count > 1, SLBI_OBSTACLE_SEVERAL_BUFFERS},
        {buffers->views > 1, SLBI_OBSTACLE_VIEWS},
        {slbi_targets_have(buffers->integers, 0), SLBI_OBSTACLE_INTEGERS},
    };
    for (size_t i = 0; i < SLBI_COUNT(rules); i++)
        if (rules[i].holds)
            return rules[i].obstacle;
    return SLBI_OBSTACLE_NONE;
}

static double sum_of(const slb_box *box)
{
    return (double)box->x + box->y + box->width + box->height;
}

slbi_obstacle slbi_check_numbers(const slb_image *image)
{
    const slb_color *tint = &image->tint;
    uint64_t reserved = 0;
    for (size_t i = 0; i < SLBI_COUNT(image->reserved); i++)
        reserved |= image->reserved[i];
    if (reserved != 0)
        return SLBI_OBSTACLE_RESERVED;
    /* Finite floats cannot overflow a double, so the sum is finite only if all of them are. */
    const double sum = sum_of(&image->place) + sum_of(&image->part) + image->transparency +
                       image->rotation + tint->r + tint->g + tint->b + tint->a;
    /* MinGW's isfinite warns of a double. */
    if (!(fabs(sum) <= DBL_MAX))
        return SLBI_OBSTACLE_NOT_FINITE;
    return image->place.width > 0 && image->place.height > 0 ? SLBI_OBSTACLE_NONE
                                                             : SLBI_OBSTACLE_EMPTY_PLACE;
}

static void note_attachment(slbi_texture_check *check, const slb_tracker *tracker, unsigned point)
{
    const unsigned binding =
        slbi_has(&tracker->caps, SLBI_CAP_READ_BINDING) ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER;
    int type = GL_NONE;
    int name = 0;
    tracker->gl.GetAttachment(binding, point, GL_ATTACHMENT_OBJECT_TYPE, &type);
    if (type != GL_TEXTURE)
        return;
    tracker->gl.GetAttachment(binding, point, GL_ATTACHMENT_OBJECT_NAME, &name);
    check->attached[check->attached_count++] = (unsigned)name;
}

/* WebGL refuses a draw that samples any attachment, even one that is not drawn to. */
slbi_texture_check slbi_texture_check_for(const slb_tracker *tracker,
                                          const slbi_framebuffer *framebuffer)
{
    slbi_texture_check check = {0};
    if (framebuffer->name == 0)
        return check;
    for (unsigned i = 0; i < tracker->caps.targets; i++)
        note_attachment(&check, tracker, GL_COLOR_ATTACHMENT0 + i);
    note_attachment(&check, tracker, GL_DEPTH_ATTACHMENT);
    note_attachment(&check, tracker, GL_STENCIL_ATTACHMENT);
    return check;
}

/*
 * OpenGL ES has no query for a texture's target, so the test is whether binding it fails.
 * glGetError is called only to clear that failure, since it could swallow an error of the caller's.
 */
static bool is_2d(const slbi_gl *gl, unsigned texture)
{
    if (!gl->IsTexture(texture))
        return false;
    gl->BindTexture(GL_TEXTURE_2D, texture);
    if ((unsigned)slbi_get_integer(gl, GL_TEXTURE_BINDING_2D) == texture)
        return true;
    gl->GetError();
    return false;
}

static int ask_texture(const slbi_gl *gl, unsigned name)
{
    int value = 0;
    gl->GetTexParameteriv(GL_TEXTURE_2D, name, &value);
    return value;
}

static int ask_level(const slbi_gl *gl, int level, unsigned name)
{
    int value = 0;
    gl->GetTexLevelParameteriv(GL_TEXTURE_2D, level, name, &value);
    return value;
}

static bool lacks_texels(const slbi_gl *gl)
{
    return ask_level(gl, 0, GL_TEXTURE_WIDTH) == 0 && ask_texture(gl, GL_TEXTURE_BASE_LEVEL) == 0;
}

/* The default filter needs mipmaps, so their lack is the usual reason for a black texture. */
static bool lacks_mipmaps(const slb_tracker *tracker)
{
    const slbi_gl *gl = &tracker->gl;
    const int filter = ask_texture(gl, GL_TEXTURE_MIN_FILTER);
    if (filter == GL_NEAREST || filter == GL_LINEAR || ask_level(gl, 1, GL_TEXTURE_WIDTH) > 0)
        return false;
    const bool is_immutable = slbi_has(&tracker->caps, SLBI_CAP_IMMUTABLE_TEXTURES) &&
                              ask_texture(gl, GL_TEXTURE_IMMUTABLE_FORMAT);
    return !is_immutable && ask_texture(gl, GL_TEXTURE_BASE_LEVEL) == 0 &&
           ask_texture(gl, GL_TEXTURE_MAX_LEVEL) > 0 &&
           (ask_level(gl, 0, GL_TEXTURE_WIDTH) != 1 || ask_level(gl, 0, GL_TEXTURE_HEIGHT) != 1);
}

slbi_obstacle slbi_check_texture(slbi_texture_check *check, const slb_tracker *tracker,
                                 unsigned texture)
{
    unsigned *slot = &check->fit[texture % SLBI_COUNT(check->fit)];
    if (texture == 0)
        return SLBI_OBSTACLE_NO_TEXTURE;
    if (*slot == texture)
        return SLBI_OBSTACLE_NONE;
    for (size_t i = 0; i < check->attached_count; i++)
        if (check->attached[i] == texture)
            return SLBI_OBSTACLE_OWN_TEXTURE;
    if (!is_2d(&tracker->gl, texture))
        return SLBI_OBSTACLE_NO_TEXTURE;
    const bool asks = slbi_has(&tracker->caps, SLBI_CAP_LEVEL_QUERY) && !slbi_is_told(tracker);
    if (asks && lacks_texels(&tracker->gl))
        return SLBI_OBSTACLE_NO_TEXELS;
    if (asks && lacks_mipmaps(tracker))
        return SLBI_OBSTACLE_NO_MIPMAPS;
    *slot = texture;
    return SLBI_OBSTACLE_NONE;
}
