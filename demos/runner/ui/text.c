#include "demos/runner/ui/text.h"

#include <stdlib.h>

#include "tools/io/font_file.h"

static const struct {
    const char *pattern;
    float size;
} styles[STYLE_COUNT] = {
    [STYLE_BODY] = {"DejaVu Sans,sans-serif", 13},
    [STYLE_TITLE] = {"DejaVu Sans,sans-serif:bold", 17},
    [STYLE_NAME] = {"DejaVu Sans,sans-serif:bold", 13},
    [STYLE_CODE] = {"DejaVu Sans Mono,monospace", 11},
    [STYLE_BADGE] = {"DejaVu Sans,sans-serif", 10},
};

static TTF_Font *open_font(const char *pattern)
{
    diagnostic error;
    char *path = font_file_find(pattern, &error);
    TTF_Font *font = path ? TTF_OpenFont(path, 12) : NULL;
    free(path);
    return font;
}

bool text_open(typesetter *type, painter *brush)
{
    *type = (typesetter){.brush = brush};
    if (TTF_Init() != 0)
        return false;
    for (int style = 0; style < STYLE_COUNT; style++) {
        type->fonts[style] = open_font(styles[style].pattern);
        if (!type->fonts[style])
            return SDL_SetError(
                       "no font was found; on Debian or Ubuntu, install fonts-dejavu-core") == 0;
        TTF_SetFontHinting(type->fonts[style], TTF_HINTING_LIGHT_SUBPIXEL);
    }
    return true;
}

void text_close(typesetter *type)
{
    for (int style = 0; style < STYLE_COUNT; style++)
        TTF_CloseFont(type->fonts[style]);
    TTF_Quit();
}

static int pixel_size(text_style style, float scale)
{
    return (int)lroundf(styles[style].size * scale);
}

void text_set_scale(typesetter *type, float scale)
{
    for (text_style style = 0; style < STYLE_COUNT && scale != type->scale; style++)
        TTF_SetFontSize(type->fonts[style], pixel_size(style, scale));
    type->scale = scale;
}

const image *text_image(typesetter *type, text_style style, const char *text, float width)
{
    char key[2048];
    const int wrap = width > 0 ? (int)fmaxf(width, 24 * type->scale) : 0;
    const int skipped = SDL_snprintf(key, sizeof key, "%d %d %d ", (int)style,
                                     pixel_size(style, type->scale), wrap);
    SDL_utf8strlcpy(key + skipped, text, sizeof key - (size_t)skipped);
    const image *found = image_find(&type->brush->images, key, SDL_strlen(key));
    if (found)
        return found;
    const SDL_Color white = {255, 255, 255, 255};
    return image_add(
        &type->brush->images, key, SDL_strlen(key),
        TTF_RenderUTF8_Blended_Wrapped(type->fonts[style], key + skipped, white, (Uint32)wrap));
}

static void paint_over(typesetter *type, const sprite *what)
{
    const slb_state over = state_from("Blend SrcAlpha OneMinusSrcAlpha");
    paint(type->brush, &over, what);
}

box text_draw(typesetter *type, text_style style, slb_color color, box area, const char *text)
{
    const image *label = text_image(type, style, text, area.width);
    const box taken = {roundf(area.x), roundf(area.y), (float)label->width, (float)label->height};
    paint_over(type, &(sprite){.picture = label, .area = taken, .tint = color});
    return taken;
}

float text_draw_banner(typesetter *type, slb_color color, box area, const char *text)
{
    const float pad = roundf(8 * type->scale);
    area.height = (float)text_image(type, STYLE_CODE, text, area.width - 2 * pad)->height + 2 * pad;
    fill(type, area, mix(COLOR_PAGE, color, 0.14F));
    text_draw(type, STYLE_CODE, color, box_inset(area, pad), text);
    return area.height;
}

void fill(typesetter *type, box area, slb_color color)
{
    paint_over(type, &(sprite){.area = area, .tint = color});
}
