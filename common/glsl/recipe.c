#include "common/glsl/recipe.h"

#include <string.h>

#include "common/base/writer.h"

/*
 * A signature is words of eight digits. The first revision has a header, both sets of operations,
 * and the mixed formulas. The second adds the flags and the sets of targets before the mixed ones.
 */
enum {
    FIRST_FIXED_WORDS = 5,
    FIXED_WORDS = 7,
    WORD_DIGITS = 8,
    REVISION = 2
};

static const char digits[16] = "0123456789abcdef";

slbi_added_name slbi_name_added(const char *prefix, const char *name, unsigned number)
{
    slbi_added_name added;
    slbi_writer writer = slbi_writer_on(added.text, sizeof added.text);
    slbi_write(&writer, prefix);
    slbi_write(&writer, name + strlen(SLBI_PREFIX));
    if (number > 0)
        slbi_writef(&writer, "%u", number);
    return added;
}

static bool is_mixed(slbi_formula formula)
{
    return formula != slbi_formula_of_op(slbi_op_rgb(formula));
}

int slbi_recipe_mode(const slbi_recipe *recipe, slbi_formula formula)
{
    if (formula == 0)
        return SLBI_MODE_REPLACE;
    if (!is_mixed(formula))
        return recipe->ops & SLBI_OP_BIT(slbi_op_rgb(formula)) ? (int)slbi_op_rgb(formula)
                                                               : SLBI_MODE_ABSENT;
    for (int i = 0; i < recipe->mixed_count; i++)
        if (recipe->mixed[i] == formula)
            return SLBI_MODE_MIXED + i;
    return SLBI_MODE_ABSENT;
}

bool slbi_recipe_add(slbi_recipe *recipe, slbi_formula formula)
{
    if (slbi_recipe_mode(recipe, formula) != SLBI_MODE_ABSENT)
        return true;
    if (!is_mixed(formula))
        recipe->ops |= SLBI_OP_BIT(slbi_op_rgb(formula));
    else if (recipe->mixed_count < SLBI_MOST_MIXED)
        recipe->mixed[recipe->mixed_count++] = formula;
    else
        return false;
    return true;
}

bool slbi_recipe_next(const slbi_recipe *recipe, int *mode, slbi_formula *out)
{
    for (++*mode; *mode < SLBI_MODE_MIXED && recipe->ops >> *mode != 0; ++*mode) {
        if (recipe->ops >> *mode & 1) {
            *out = slbi_formula_of_op((slb_op)*mode);
            return true;
        }
    }
    *mode = *mode < SLBI_MODE_MIXED ? SLBI_MODE_MIXED : *mode;
    if (*mode - SLBI_MODE_MIXED >= recipe->mixed_count)
        return false;
    *out = recipe->mixed[*mode - SLBI_MODE_MIXED];
    return true;
}

unsigned slbi_recipe_formula_count(const slbi_recipe *recipe)
{
    unsigned count = recipe->mixed_count;
    for (uint64_t left = recipe->ops; left != 0; left &= left - 1)
        count++;
    return count;
}

bool slbi_recipe_uses(const slbi_recipe *recipe, bool (*test)(slbi_formula formula))
{
    slbi_formula formula;
    for (int mode = 0; slbi_recipe_next(recipe, &mode, &formula);)
        if (test(formula))
            return true;
    return false;
}

bool slbi_recipe_needs_steps(const slbi_recipe *recipe)
{
    return recipe->fetched || slbi_recipe_uses(recipe, slbi_uses_logic);
}

unsigned slbi_recipe_vectors(const slbi_recipe *recipe)
{
    if (recipe->flags & SLBI_MASKS)
        return 5;
    if (recipe->flags & (SLBI_SEVERAL | SLBI_OPAQUE | SLBI_GAMMA) ||
        recipe->fetched & recipe->copied)
        return 4;
    if (slbi_recipe_needs_steps(recipe))
        return 3;
    return recipe->copied && !(recipe->flags & SLBI_BY_VARYING) ? 2 : 1;
}

static uint32_t first_header(const slbi_recipe *recipe)
{
    const slb_route reader = recipe->copied ? SLB_ROUTE_COPY : recipe->fetch;
    return 1U << 16 | (uint32_t)reader << 8 | (recipe->flags & UINT8_MAX);
}

slbi_added_name slbi_recipe_sign(const slbi_recipe *recipe, const char *prefix)
{
    const bool is_first = recipe->flags & SLBI_FIRST_REVISION;
    const unsigned fixed_words = is_first ? FIRST_FIXED_WORDS : FIXED_WORDS;
    uint32_t words[FIXED_WORDS + SLBI_MOST_MIXED] = {
        is_first ? first_header(recipe) : (uint32_t)REVISION << 16 | (uint32_t)recipe->fetch << 8,
        (uint32_t)(recipe->native_ops >> 32),
        (uint32_t)recipe->native_ops,
        (uint32_t)(recipe->ops >> 32),
        (uint32_t)recipe->ops,
        recipe->flags,
        (uint32_t)recipe->written << 24 | (uint32_t)recipe->copied << 16 |
            (uint32_t)recipe->fetched << 8 | recipe->shaded};
    memcpy(words + fixed_words, recipe->mixed, sizeof recipe->mixed);
    slbi_added_name signature = slbi_name_added(prefix, SLBI_UNIFORM_SIGNATURE, 0);
    char *at = signature.text + strlen(signature.text);
    for (unsigned i = 0; i < (fixed_words + recipe->mixed_count) * (unsigned)WORD_DIGITS; i++)
        *at++ = digits[words[i / WORD_DIGITS] >> (28 - i % WORD_DIGITS * 4) & 15];
    *at = '\0';
    return signature;
}

static bool is_formula(slbi_formula formula)
{
    return (unsigned)slbi_op_rgb(formula) < slbi_op_count &&
           (unsigned)slbi_op_alpha(formula) < slbi_op_count;
}

/* Returns how many words were read, or 0 if the text is anything but whole words. */
static size_t read_words(uint32_t *words, size_t room, const char *text)
{
    size_t length = 0;
    for (const char *digit; length < room * WORD_DIGITS &&
                            (digit = memchr(digits, text[length], sizeof digits)) != NULL;
         length++)
        words[length / WORD_DIGITS] = words[length / WORD_DIGITS] << 4 | (uint32_t)(digit - digits);
    return text[length] || length % WORD_DIGITS != 0 ? 0 : length / WORD_DIGITS;
}

/* A program with a first-revision signature serves only target 0, and reads it by one route. */
static void read_first_header(slbi_recipe *out, uint32_t header)
{
    out->flags = (header & UINT8_MAX) | SLBI_FIRST_REVISION;
    out->shaded = 1;
    out->written = UINT8_MAX;
    out->copied = out->fetch == SLB_ROUTE_COPY;
    out->fetch = out->copied ? SLB_ROUTE_BLEND : out->fetch;
    out->fetched = out->fetch != SLB_ROUTE_BLEND;
    if (out->flags & SLBI_HALF_FLOATS && !(out->flags & SLBI_BY_VARYING))
        out->flags |= SLBI_COARSE_PLACE;
}

bool slbi_recipe_read(slbi_recipe *out, const char *prefix, const char *signature)
{
    const slbi_added_name start = slbi_name_added(prefix, SLBI_UNIFORM_SIGNATURE, 0);
    uint32_t words[FIXED_WORDS + SLBI_MOST_MIXED] = {0};
    if (!slbi_span_starts(slbi_span_of(signature), start.text))
        return false;
    const size_t count = read_words(words, SLBI_COUNT(words), signature + strlen(start.text));
    const uint32_t revision = words[0] >> 16;
    const size_t fixed_words = revision == 1 ? FIRST_FIXED_WORDS : FIXED_WORDS;
    if (revision < 1 || revision > REVISION || count < fixed_words ||
        count > fixed_words + SLBI_MOST_MIXED || (words[0] >> 8 & UINT8_MAX) > SLB_ROUTE_FETCH_NV)
        return false;
    slbi_recipe recipe = {.native_ops = (uint64_t)words[1] << 32 | words[2],
                          .ops = (uint64_t)words[3] << 32 | words[4],
                          .flags = words[5],
                          .fetch = (slb_route)(words[0] >> 8 & UINT8_MAX),
                          .mixed_count = (uint8_t)(count - fixed_words),
                          .shaded = (slbi_targets)words[6],
                          .fetched = (slbi_targets)(words[6] >> 8),
                          .copied = (slbi_targets)(words[6] >> 16),
                          .written = (slbi_targets)(words[6] >> 24)};
    if (revision == 1)
        read_first_header(&recipe, words[0]);
    memcpy(recipe.mixed, words + fixed_words, sizeof recipe.mixed);
    bool is_known = recipe.ops >> slbi_op_count == 0;
    for (unsigned i = 0; i < recipe.mixed_count; i++)
        is_known &= is_formula(recipe.mixed[i]);
    if (is_known)
        *out = recipe;
    return is_known;
}
