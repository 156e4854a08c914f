#include "common/reader/modes.h"

#include <string.h>

#include "common/base/writer.h"
#include "common/reader/words.h"

enum {
    MOST_TOKENS = 6,
    LETTERS_PER_SLIP = 6
};

/* A mode has an operation, or else factors that go with Add, or else only a note. */
typedef struct slbi_mode {
    const char *names; /* a list, with only the letters of each name */
    slb_op op;
    const char *factors;
    const char *note;
    const char *in_unity; /* what comes nearest, where Unity lacks the operation */
} mode;

/*
 * The names are those of Photoshop's menus and of W3C's Compositing and Blending, which also gives
 * the factors.
 */
// clang-format off
static const mode modes[] = {
    {"hue",        .op = SLB_OP_HSL_HUE},
    {"saturation", .op = SLB_OP_HSL_SATURATION},
    {"color",      .op = SLB_OP_HSL_COLOR},
    {"luminosity", .op = SLB_OP_HSL_LUMINOSITY},
    {"multiply",   .op = SLB_OP_MULTIPLY},
    {"screen",     .op = SLB_OP_SCREEN},
    {"overlay",    .op = SLB_OP_OVERLAY},
    {"darken",     .op = SLB_OP_DARKEN},
    {"lighten",    .op = SLB_OP_LIGHTEN},
    {"colordodge", .op = SLB_OP_COLOR_DODGE},
    {"colorburn",  .op = SLB_OP_COLOR_BURN},
    {"hardlight",  .op = SLB_OP_HARD_LIGHT},
    {"softlight",  .op = SLB_OP_SOFT_LIGHT},
    {"difference", .op = SLB_OP_DIFFERENCE},
    {"exclusion",  .op = SLB_OP_EXCLUSION},
    {"lineardodge lineardodgeadd", .op = SLB_OP_LINEAR_DODGE,
     .in_unity = "'Blend One One' with 'Add'"},
    {"linearburn",     .op = SLB_OP_LINEAR_BURN},
    {"vividlight",     .op = SLB_OP_VIVID_LIGHT},
    {"linearlight",    .op = SLB_OP_LINEAR_LIGHT},
    {"pinlight",       .op = SLB_OP_PIN_LIGHT},
    {"hardmix",        .op = SLB_OP_HARD_MIX},
    {"divide",         .op = SLB_OP_DIVIDE},
    {"darkercolor",    .op = SLB_OP_DARKER_COLOR},
    {"lightercolor",   .op = SLB_OP_LIGHTER_COLOR},
    {"linearsubtract", .op = SLB_OP_LINEAR_SUBTRACT, .in_unity = "'RevSub'"},
    {"subtract",       .op = SLB_OP_LINEAR_SUBTRACT, .in_unity = "'RevSub'",
     .note = "That is destination minus source, as in image editors; C#'s Subtract is 'Sub'"},
    {"plusdarker",     .op = SLB_OP_LINEAR_BURN, .note = "It is the same for opaque colours"},
    {"normal sourceover",   .factors = "One OneMinusSrcAlpha"},
    {"pluslighter lighter", .factors = "One One"},
    {"behind destinationover", .factors = "OneMinusDstAlpha One"},
    {"sourcein",        .factors = "DstAlpha Zero"},
    {"destinationin",   .factors = "Zero SrcAlpha"},
    {"sourceout",       .factors = "OneMinusDstAlpha Zero"},
    {"destinationout",  .factors = "Zero OneMinusSrcAlpha"},
    {"sourceatop",      .factors = "DstAlpha OneMinusSrcAlpha"},
    {"destinationatop", .factors = "OneMinusDstAlpha SrcAlpha"},
    {"copy",  .factors = "One Zero"},
    {"xor",   .factors = "OneMinusDstAlpha OneMinusSrcAlpha", .note = "for bits, 'LogicalXor'"},
    {"clear", .factors = "Zero OneMinusSrcAlpha", .note = "CSS's clear is 'Blend Zero Zero'"},
    {"dissolve",    .note = "no blend state does that: discard pixels at random in the shader"},
    {"passthrough", .note = "that is a group's setting: draw each of its layers in its own mode"},
};
// clang-format on

/* Keeps the letters and digits after any prefix such as "BlendMode.", in American spelling. */
static slbi_span letters_of(slbi_span text, char buffer[SLBI_LONGEST_WORD])
{
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char c = slbi_lowercase(text.start[i]);
        const bool is_british_u =
            c == 'u' && length >= 4 && !memcmp(buffer + length - 4, "colo", 4);
        if (c == '.' && i + 1 < text.length)
            length = 0;
        else if (slbi_is_name_char(c) && c != '_' && !is_british_u && length < SLBI_LONGEST_WORD)
            buffer[length++] = c;
    }
    return (slbi_span){buffer, length};
}

typedef struct candidate {
    slbi_mode_match match;
    int score; /* the letters that agree, less those that do not */
} candidate;

static void consider(candidate *best, slbi_span written)
{
    char buffer[SLBI_LONGEST_WORD];
    const slbi_span letters = letters_of(written, buffer);
    for (const mode *row = modes; row < modes + SLBI_COUNT(modes); row++) {
        slbi_span name;
        for (const char *list = row->names; slbi_list_next(&list, &name);) {
            const size_t slips = slbi_edit_distance(letters, name);
            const int score = (int)letters.length - 2 * (int)slips;
            if (slips <= name.length / LETTERS_PER_SLIP && score > best->score)
                *best = (candidate){{row, written}, score};
        }
    }
}

/* A prefix shows that the name is GL's or C#'s, where Subtract is the reverse of the editors'. */
static bool is_from_an_api(slbi_span word)
{
    for (size_t i = 0; i < word.length; i++)
        if (slbi_span_starts((slbi_span){word.start + i, word.length - i}, "BlendOp."))
            return true;
    return slbi_span_starts(word, "GL_");
}

slbi_mode_match slbi_mode_at(const slbi_lexer *lexer)
{
    candidate best = {0};
    const char *start = lexer->token.start;
    if (is_from_an_api(lexer->token))
        return best.match;
    slbi_lexer ahead = *lexer;
    ahead.error = NULL;
    for (int i = 0; i < MOST_TOKENS && ahead.kind != SLBI_TOKEN_END; i++) {
        const char *end = slbi_token_end(&ahead);
        if (slbi_line_end(start, end) != end)
            break;
        if (ahead.kind != SLBI_TOKEN_MARK)
            consider(&best, slbi_span_between(start, end));
        else if (!slbi_at_mark(&ahead, '(') && !slbi_at_mark(&ahead, '\''))
            break;
        slbi_lexer_next(&ahead);
        /* A closing mark belongs to the name that it ends. */
        if (best.match.mode && start + best.match.written.length == end &&
            (slbi_at_mark(&ahead, ')') || slbi_at_mark(&ahead, '\'')))
            best.match.written = slbi_span_between(start, slbi_token_end(&ahead));
    }
    return best.match;
}

slbi_hint slbi_mode_hint(const mode *named, bool is_bare, bool is_operation)
{
    slbi_hint hint;
    slbi_writer out = slbi_writer_on(hint.text, sizeof hint.text);
    const char *op = slb_op_name(named->op);
    const bool is_lacking = !is_bare && (unsigned)named->op >= SLBI_SHADERLAB_OP_COUNT;
    if (named->factors)
        slbi_writef(&out, "that mode is 'Blend %s' with 'Add', for premultiplied colours%s",
                    named->factors, named->note ? "; " : "");
    else if (is_lacking && named->in_unity)
        slbi_writef(&out, "did you mean %s?%s", named->in_unity, named->note ? " " : "");
    else if (is_lacking)
        slbi_writef(&out, "'%s' is known only in a string of commands%s", op,
                    named->note ? ". " : "");
    else if (named->op != SLB_OP_ADD)
        slbi_writef(&out, "did you mean '%s%s'?%s", is_operation ? "" : "Blend One One BlendOp ",
                    op, named->note ? " " : "");
    slbi_write(&out, named->note ? named->note : "");
    return hint;
}
