/* The suite's worst draws as a PNG. */
#include <math.h>
#include <png.h>
#include <stdlib.h>

#include "tools/io/memory.h"
#include "tools/verify/suite.h"

enum {
    TILE = 128,
    GAP = 8,
    PITCH = TILE + GAP,
    WIDTH = 3 * PITCH + GAP
};

static slb_color difference(slb_color a, slb_color b)
{
    const float gain = 32;
    const float of_alpha = fabsf(a.a - b.a);
    return (slb_color){gain * fmaxf(fabsf(a.r - b.r), of_alpha),
                       gain * fmaxf(fabsf(a.g - b.g), of_alpha),
                       gain * fmaxf(fabsf(a.b - b.b), of_alpha), 1};
}

static void put(uint8_t *pixel, slb_color color)
{
    const float channels[] = {color.r, color.g, color.b};
    for (size_t i = 0; i < COUNT(channels); i++)
        pixel[i] = (uint8_t)lroundf(fminf(fmaxf(channels[i], 0), 1) * 255);
}

/* The frame is green or red, by the group's verdict. */
static void draw_row(uint8_t *corner, size_t stride, const group *shown)
{
    const slb_color frame =
        shown->failures ? (slb_color){0.8F, 0.1F, 0.1F, 1} : (slb_color){0.15F, 0.3F, 0.2F, 1};
    for (size_t i = 0; i < (size_t)WIDTH * PITCH; i++)
        put(corner + 3 * (i / WIDTH * stride + i % WIDTH), frame);
    for (int y = 0; y < TILE; y++) {
        for (int x = 0; x < TILE; x++) {
            const int at = y * shown->side / TILE * shown->side + x * shown->side / TILE;
            const slb_color tiles[] = {shown->worst.expected[at], shown->worst.got[at],
                                       difference(shown->worst.expected[at], shown->worst.got[at])};
            for (size_t tile = 0; tile < COUNT(tiles); tile++)
                put(corner + 3 * ((size_t)(y + GAP / 2) * stride + GAP + tile * PITCH + (size_t)x),
                    tiles[tile]);
        }
    }
}

bool suites_write_png(const suite *suites, size_t count, const char *path, diagnostic *error)
{
    const size_t column_width = WIDTH + 4 * GAP;
    const size_t width = count * column_width - 4 * (size_t)GAP;
    size_t rows = 1;
    for (size_t i = 0; i < count; i++)
        rows = suites[i].group_count > rows ? suites[i].group_count : rows;
    uint8_t *pixels = allocate(3 * width * PITCH * rows);
    for (size_t i = 0; i < count; i++)
        for (size_t row = 0; row < suites[i].group_count; row++)
            draw_row(pixels + 3 * (row * PITCH * width + i * column_width), width,
                     &suites[i].groups[row]);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .format = PNG_FORMAT_RGB,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)(PITCH * rows)};
    const bool written = png_image_write_to_file(&image, path, 0, pixels, 0, NULL);
    free(pixels);
    return written || diagnose(error, "unwritable", "cannot write the picture: %s", image.message);
}
