#include "tools/io/json.h"

#include <stdlib.h>
#include <string.h>

#include "tools/io/memory.h"
#include "tools/io/terminal.h"

json_t *json_text(const char *text)
{
    static const char replacement[] = "\xEF\xBF\xBD";
    if (!text)
        return json_null();
    json_t *well_formed = json_string(text);
    if (well_formed)
        return well_formed;
    char *mended = allocate(strlen(text) * (sizeof replacement - 1) + 1);
    for (char *out = mended; *text;) {
        uint32_t character;
        const size_t length = read_character(text, &character);
        out = length > 0 ? mempcpy(out, text, length) : stpcpy(out, replacement);
        text += length > 0 ? length : 1;
    }
    json_t *value = checked(json_string(mended));
    free(mended);
    return value;
}

void json_print(json_t *value, size_t flags)
{
    char *text = checked(json_dumps(checked(value), flags));
    /* JSON allows some controls unescaped, but the output may be going to a terminal. */
    const char *unwritten = text;
    for (const char *at = text; *at;) {
        uint32_t character = 'a';
        const size_t length = (unsigned char)*at < 0x7F ? 1 : read_character(at, &character);
        if (is_control(character)) {
            printf("%.*s\\u%04X", (int)(at - unwritten), unwritten, (unsigned)character);
            unwritten = at + length;
        }
        at += length;
    }
    puts(unwritten);
    free(text);
    json_decref(value);
}
