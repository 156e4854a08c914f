#include "tools/io/diagnostic.h"

#include "tools/io/terminal.h"

static const char *const severity_names[] = {
    [SEVERITY_WARNING] = "warning",
    [SEVERITY_ERROR] = "error",
};

static const char *find_line(listing *source, unsigned line)
{
    if (source->line == 0 || source->line > line) {
        source->line = 1;
        source->offset = 0;
    }
    while (source->line < line && source->offset < source->length) {
        const char *at = &source->text[source->offset++];
        source->line += at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
    }
    return source->text + source->offset;
}

/* East Asian letters and emoji take two cells. */
static int cell_width(uint32_t c)
{
    const bool wide = (c >= 0x1100 && c <= 0x115F) || (c >= 0x2E80 && c <= 0xA4CF) ||
                      (c >= 0xAC00 && c <= 0xD7A3) || (c >= 0xF900 && c <= 0xFAFF) ||
                      (c >= 0xFF00 && c <= 0xFF60) || c >= 0x1F300;
    return wide ? 2 : 1;
}

/* Generated files have lines of any length, so only the part around the caret is shown. */
static void print_excerpt(listing *source, slb_place place)
{
    const unsigned reach = 60;
    const unsigned first = place.column > reach ? place.column - reach : 1;
    const char *at = find_line(source, place.line);
    const char *end = source->text + source->length;
    int caret = first > 1 ? 3 : 0;
    fprintf(stderr, "%5u | %s", place.line, first > 1 ? "..." : "");
    unsigned column = 1;
    for (; at < end && *at != '\n' && *at != '\r' && column <= place.column + reach; column++) {
        uint32_t character;
        const size_t length = read_character(at, &character);
        if (column >= first && is_control(character))
            fputs(character == '\t' ? " " : "\xEF\xBF\xBD", stderr);
        else if (column >= first)
            fwrite(at, 1, length, stderr);
        caret += column >= first && column < place.column ? cell_width(character) : 0;
        at += length;
    }
    fprintf(stderr, "%s\n      | %*s", column > place.column + reach ? "..." : "", caret, "");
    print_colored(stderr, COLOR_GREEN, "^");
    fputc('\n', stderr);
}

void diagnostic_print(const char *file, const diagnostic *found, listing *source)
{
    /* Where both streams go to one place, they keep their order. */
    fflush(stdout);
    print_safely(stderr, file);
    if (found->place.line > 0)
        fprintf(stderr, ":%u:%u", found->place.line, found->place.column);
    fputs(": ", stderr);
    print_colored(stderr, found->level == SEVERITY_ERROR ? COLOR_RED : COLOR_YELLOW,
                  severity_names[found->level]);
    print_safelyf(stderr, ": %s [%s]", found->message, found->id);
    fputc('\n', stderr);
    if (source && source->text && found->place.line > 0)
        print_excerpt(source, found->place);
    fflush(stderr);
}

json_t *diagnostic_to_json(const diagnostic *found)
{
    return json_pack("{ss ss si si so}", "severity", severity_names[found->level], "id", found->id,
                     "line", (int)found->place.line, "column", (int)found->place.column, "message",
                     json_text(found->message));
}
