#include "tools/verify/font.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdlib.h>
#include <string.h>

#include "tools/io/font_file.h"
#include "tools/io/memory.h"
#include "tools/io/terminal.h"

// clang-format off
#define FREETYPE_FUNCTIONS(X) \
    X(FT_Init_FreeType) X(FT_Done_FreeType) X(FT_New_Face) X(FT_Set_Pixel_Sizes) X(FT_Load_Char)
// clang-format on

enum {
    ELLIPSIS = 0x2026,
    REPLACEMENT = 0xFFFD
};

struct font {
#define MEMBER(name) __typeof__(name) *(name);
    FREETYPE_FUNCTIONS(MEMBER)
#undef MEMBER
    FT_Library library;
    FT_Face outlines;
};

static bool load_functions(font *face, diagnostic *error)
{
#define LOAD(name) &&font_function_load(&face->name, "libfreetype.so.6", #name, error)
    return true FREETYPE_FUNCTIONS(LOAD);
#undef LOAD
}

static bool open_outlines(font *face, const char *pattern, diagnostic *error)
{
    char *path = font_file_find(pattern, error);
    if (!path)
        return false;
    const bool opened = face->FT_Init_FreeType(&face->library) == 0 &&
                        face->FT_New_Face(face->library, path, 0, &face->outlines) == 0 &&
                        FT_IS_SCALABLE(face->outlines);
    free(path);
    return opened || diagnose(error, "no-font", "no scalable font is installed");
}

font *font_open(const char *pattern, diagnostic *error)
{
    font *face = allocate(sizeof *face);
    if (load_functions(face, error) && open_outlines(face, pattern, error))
        return face;
    font_close(face);
    return NULL;
}

void font_close(font *face)
{
    if (face && face->library)
        face->FT_Done_FreeType(face->library);
    free(face);
}

/* Moves `*text` past a character. A driver's string may hold any bytes. */
static uint32_t next_character(const char **text)
{
    uint32_t character;
    const size_t length = read_character(*text, &character);
    *text += length ? length : 1;
    if (length == 0)
        return REPLACEMENT;
    return is_control(character) ? ' ' : character;
}

/* Returns the advance. Without a sheet it only measures. */
static int put_character(const image *sheet, int x, int baseline, pen style, uint32_t character)
{
    const font *face = style.face;
    if (face->FT_Load_Char(face->outlines, character,
                           FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_LIGHT) != 0)
        return 0;
    const FT_GlyphSlotRec *glyph = face->outlines->glyph;
    for (int row = 0; sheet && row < (int)glyph->bitmap.rows; row++) {
        for (int column = 0; column < (int)glyph->bitmap.width; column++) {
            style.color.a = (float)glyph->bitmap.buffer[row * glyph->bitmap.pitch + column] / 255;
            image_put(sheet, x + glyph->bitmap_left + column, baseline - glyph->bitmap_top + row,
                      style.color);
        }
    }
    return (int)((glyph->advance.x + 32) / 64);
}

/* Returns the line's end: after its last whole word, or else after as much of a word as fits. */
static const char *end_of_line(const char *text, int width, pen style)
{
    const char *after_word = NULL;
    for (const char *at = text; *at;) {
        const char *before = at;
        const uint32_t character = next_character(&at);
        after_word = character == ' ' ? at : after_word;
        width -= put_character(NULL, 0, 0, style, character);
        if (width < 0 && before > text)
            return after_word ? after_word : before;
    }
    return text + strlen(text);
}

int font_write(const image *sheet, slb_rect box, pen style, const char *text)
{
    const int line_height = style.size * 4 / 3;
    int used = 0;
    if (!style.face ||
        style.face->FT_Set_Pixel_Sizes(style.face->outlines, 0, (FT_UInt)style.size) != 0)
        return 0;
    for (; *text && used + line_height <= box.height; used += line_height) {
        const char *end = end_of_line(text, box.width, style);
        const bool is_cut = *end && used + 2 * line_height > box.height;
        if (is_cut)
            end = end_of_line(text, box.width - style.size, style);
        int x = box.x;
        while (text < end)
            x += put_character(sheet, x, box.y + used + style.size, style, next_character(&text));
        if (is_cut)
            put_character(sheet, x, box.y + used + style.size, style, ELLIPSIS);
    }
    return used;
}
