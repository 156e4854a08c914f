#include "tools/verify/picture.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "tools/io/memory.h"
#include "tools/verify/font.h"

enum {
    GAP = 8,
    TILE = 128,
    TILE_PITCH = TILE + GAP,
    NOTES_WIDTH = 250,
    CELL_WIDTH = GAP + 3 * TILE_PITCH + NOTES_WIDTH + GAP,
    CELL_HEIGHT = TILE + GAP,
    ROW_PITCH = CELL_HEIGHT + GAP / 2,
    NAMES_WIDTH = 184,
    TITLE_HEIGHT = 84,
    DEVICE_HEIGHT = 112,
    HEADS_HEIGHT = 22,
    TABLE_TOP = TITLE_HEIGHT + DEVICE_HEIGHT + HEADS_HEIGHT,
    GAIN = 32
};

static const slb_color PAPER = {1, 1, 1, 1}, SHADE = {0.94F, 0.95F, 0.96F, 1},
                       ALARM = {1, 0.82F, 0.8F, 1};
static const slb_color INK = {0.1F, 0.1F, 0.12F, 1}, GREY = {0.36F, 0.38F, 0.42F, 1};
static const slb_color GREEN = {0.05F, 0.45F, 0.2F, 1}, RED = {0.75F, 0.05F, 0.05F, 1};

typedef struct page {
    image sheet;
    font *regular, *bold;
} page;

/* Writes a paragraph at the top of the box, and shrinks the box to the space below the text. */
__attribute__((format(printf, 4, 5))) static void say(const page *out, slb_rect *box, pen style,
                                                      const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const int used = font_write(&out->sheet, *box, style, text);
    box->y += used;
    box->height -= used;
}

static slb_color difference(slb_color a, slb_color b)
{
    const float of_alpha = fabsf(a.a - b.a);
    return (slb_color){GAIN * fmaxf(fabsf(a.r - b.r), of_alpha),
                       GAIN * fmaxf(fabsf(a.g - b.g), of_alpha),
                       GAIN * fmaxf(fabsf(a.b - b.b), of_alpha), 1};
}

/*
 * A tile's pixel may cover many pixels of the draw. Returns the index of the worst of them, so that
 * shrinking hides no error.
 */
static int pixel_to_show(const trial *done, int x, int y)
{
    const int left = x * done->width / TILE;
    const int bottom = y * done->height / TILE;
    int shown = 0;
    float most = -1;
    for (int row = bottom; row == bottom || row < (y + 1) * done->height / TILE; row++) {
        for (int column = left; column == left || column < (x + 1) * done->width / TILE; column++) {
            const int at = row * done->width + column;
            const slb_color gap = difference(done->expected[at], done->got[at]);
            const float size = fmaxf(fmaxf(gap.r, gap.g), gap.b);
            shown = size > most ? at : shown;
            most = fmaxf(size, most);
        }
    }
    return shown;
}

/* Draws the tiles as a screen would show them: over black, with GL's origin at the lower left. */
static void draw_tiles(const page *out, int left, int top, const trial *done)
{
    for (int y = 0; y < TILE; y++) {
        for (int x = 0; x < TILE; x++) {
            const int at = pixel_to_show(done, x, y);
            slb_color tiles[] = {done->expected[at], done->got[at],
                                 difference(done->expected[at], done->got[at])};
            for (int tile = 0; tile < (int)COUNT(tiles); tile++) {
                tiles[tile].a = 1;
                image_put(&out->sheet, left + tile * TILE_PITCH + x, top + TILE - 1 - y,
                          tiles[tile]);
            }
        }
    }
}

static void write_notes(const page *out, slb_rect box, const group *shown)
{
    const trial *worst = &shown->worst;
    const pen plain = {out->regular, 12, INK};
    const pen quiet = {out->regular, 12, GREY};
    if (shown->failures)
        say(out, &box, (pen){out->bold, 14, RED}, "FAILED: %u of %u", shown->failures,
            shown->draws);
    else if (shown->draws)
        say(out, &box, (pen){out->bold, 14, GREEN}, "ok: %u of %u", shown->draws, shown->draws);
    if (shown->unjudged)
        say(out, &box, plain, "%u not judged: reported as lost", shown->unjudged);
    if (worst->got) {
        say(out, &box, plain, "error %.2f/255, bound %.0f", worst->error, worst->allowed);
        say(out, &box, quiet, "by %s, %d × %d", slb_route_name(shown->worst_route), worst->width,
            worst->height);
    }
    say(out, &box, (pen){out->regular, 12, RED}, "%s", worst->problem);
    char state[2048];
    slb_state_format(&worst->state, state, sizeof state);
    say(out, &box, quiet, "%s", shown->draws ? state : shown->excuse);
}

/* The bar at the cell's left shows the verdict even if there is no font. */
static void draw_cell(const page *out, int left, int top, const group *shown)
{
    slb_rect notes = {left + GAP + 3 * TILE_PITCH, top + GAP / 2, NOTES_WIDTH, TILE};
    image_fill(&out->sheet, (slb_rect){left, top, CELL_WIDTH, CELL_HEIGHT},
               shown && shown->failures ? ALARM : SHADE);
    if (!shown) {
        say(out, &notes, (pen){out->regular, 12, GREY}, "absent or turned off");
        return;
    }
    if (shown->draws)
        image_fill(&out->sheet, (slb_rect){left, top, GAP / 2, CELL_HEIGHT},
                   shown->failures ? RED : GREEN);
    if (shown->worst.got)
        draw_tiles(out, left + GAP, top + GAP / 2, &shown->worst);
    write_notes(out, notes, shown);
}

static void write_column_head(const page *out, int left, const suite *work)
{
    static const char *const heads[] = {"expected", "got", "difference × 32", "worst draw"};
    const pen plain = {out->regular, 13, INK};
    slb_rect box = {left + GAP, TITLE_HEIGHT, CELL_WIDTH - 2 * GAP, DEVICE_HEIGHT};
    say(out, &box, (pen){out->bold, 14, suite_passed(work) ? INK : RED}, "GL_VERSION: %s",
        work->facts->version);
    say(out, &box, plain, "GL_RENDERER: %s", work->facts->renderer);
    say(out, &box, plain, "GL_VENDOR: %s", work->facts->vendor);
    if (work->has_16_bits)
        say(out, &box, plain,
            "Its shaders compute in 16 bits, and are judged by the bounds for those.");
    for (int i = 0; i < (int)COUNT(heads); i++)
        say(out,
            &(slb_rect){left + GAP + i * TILE_PITCH, TABLE_TOP - HEADS_HEIGHT, TILE, HEADS_HEIGHT},
            (pen){out->bold, 13, GREY}, "%s", heads[i]);
}

static void write_title(const page *out, const suite *suites, size_t count)
{
    const char *disabled = getenv("SLBLEND_DISABLE");
    const bool disables = disabled && *disabled;
    bool passed = true;
    for (size_t i = 0; i < count; i++)
        passed &= suite_passed(&suites[i]);
    slb_rect box = {2 * GAP, GAP, out->sheet.width - 4 * GAP, TITLE_HEIGHT - GAP};
    say(out, &box, (pen){out->bold, 22, passed ? GREEN : RED}, "slblend %s verify%s: %s",
        slb_version(), suites[0].full ? " --full" : "", passed ? "passed" : "FAILED");
    say(out, &box, (pen){out->regular, 13, GREY},
        "Each pixel blends one pair of colours in RGBA8. A row shows its group's worst draw beside "
        "the CPU's reference.%s%s",
        disables ? " SLBLEND_DISABLE=" : "", disables ? disabled : "");
}

/* Returns the first group of any suite that ranks after `last`, or the very first for NULL. */
static const group *next_row(const suite *suites, size_t count, const group *last)
{
    const group *next = NULL;
    for (size_t i = 0; i < count; i++) {
        for (size_t g = 0; g < suites[i].group_count; g++) {
            const group *one = &suites[i].groups[g];
            if ((!last || one->rank > last->rank) && (!next || one->rank < next->rank))
                next = one;
        }
    }
    return next;
}

static const group *group_of_rank(const suite *work, unsigned rank)
{
    for (size_t i = 0; i < work->group_count; i++)
        if (work->groups[i].rank == rank)
            return &work->groups[i];
    return NULL;
}

static int column_left(size_t column)
{
    return NAMES_WIDTH + (int)column * (CELL_WIDTH + 2 * GAP);
}

static void draw_page(const page *out, const suite *suites, size_t count)
{
    image_fill(&out->sheet, (slb_rect){0, 0, out->sheet.width, out->sheet.height}, PAPER);
    write_title(out, suites, count);
    for (size_t i = 0; i < count; i++)
        write_column_head(out, column_left(i), &suites[i]);
    int top = TABLE_TOP;
    for (const group *row = NULL; (row = next_row(suites, count, row)) != NULL; top += ROW_PITCH) {
        slb_rect name = {2 * GAP, top + GAP / 2, NAMES_WIDTH - 3 * GAP, TILE};
        say(out, &name, (pen){out->bold, 14, INK}, "%s", row->name);
        if (row->is_beyond_shaderlab)
            say(out, &name, (pen){out->regular, 12, GREY}, "beyond ShaderLab");
        for (size_t i = 0; i < count; i++)
            draw_cell(out, column_left(i), top, group_of_rank(&suites[i], row->rank));
    }
}

static void warn_of_no_font(const char *path, const diagnostic *cause)
{
    diagnostic warning;
    diagnose(&warning, cause->id,
             "the picture has no labels, since %.200s; on Debian or Ubuntu, install libfontconfig1 "
             "and fonts-dejavu-core",
             cause->message);
    warning.level = SEVERITY_WARNING;
    diagnostic_print(path, &warning, NULL);
}

bool picture_write(const suite *suites, size_t count, const char *path)
{
    int height = TABLE_TOP + GAP;
    for (const group *row = NULL; (row = next_row(suites, count, row)) != NULL;)
        height += ROW_PITCH;
    diagnostic error;
    page out = {image_create(column_left(count), height), font_open("sans-serif", &error), NULL};
    if (out.regular)
        out.bold = font_open("sans-serif:bold", &error);
    if (!out.bold)
        warn_of_no_font(path, &error);
    draw_page(&out, suites, count);
    const bool written = image_write_png(&out.sheet, path, &error);
    if (!written)
        diagnostic_print(path, &error, NULL);
    font_close(out.regular);
    font_close(out.bold);
    image_release(&out.sheet);
    return written;
}
