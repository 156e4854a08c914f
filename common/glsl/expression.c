#include "common/glsl/expression.h"

#include <stdlib.h>

#define SIGN_BIT (UINT64_C(1) << 63)

enum {
    STEPS_PER_QUESTION = 1 << 12 /* this limits how often the slow compiler is asked */
};

typedef enum operation {
    GROUP,
    OR,
    AND,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    EQUAL,
    UNEQUAL,
    LESS,
    GREATER,
    AT_MOST,
    AT_LEAST,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER
} operation;

typedef struct operator_row {
    char text[3];
    uint8_t operation;
    uint8_t precedence;
    bool is_prefix;
    int8_t left; /* a prefix is a binary operation with this on its left */
} operator_row;

// clang-format off
static const operator_row operators[] = {
    {"(",  GROUP,        0, true,   0},
    {"||", OR,           1, false,  0},
    {"&&", AND,          2, false,  0},
    {"|",  BIT_OR,       3, false,  0},
    {"^",  BIT_XOR,      4, false,  0},
    {"&",  BIT_AND,      5, false,  0},
    {"==", EQUAL,        6, false,  0},
    {"!=", UNEQUAL,      6, false,  0},
    {"<",  LESS,         7, false,  0},
    {">",  GREATER,      7, false,  0},
    {"<=", AT_MOST,      7, false,  0},
    {">=", AT_LEAST,     7, false,  0},
    {"<<", SHIFT_LEFT,   8, false,  0},
    {">>", SHIFT_RIGHT,  8, false,  0},
    {"+",  ADD,          9, false,  0},
    {"-",  SUBTRACT,     9, false,  0},
    {"*",  MULTIPLY,    10, false,  0},
    {"/",  DIVIDE,      10, false,  0},
    {"%",  REMAINDER,   10, false,  0},
    {"+",  ADD,         11, true,   0},
    {"-",  SUBTRACT,    11, true,   0},
    {"!",  EQUAL,       11, true,   0},
    {"~",  BIT_XOR,     11, true,  -1},
};
// clang-format on

/* An operator that waits for its right operand. */
typedef struct waiting {
    const operator_row *row;
    const slbi_pp_token *token;
    uint64_t left;
    bool was_skipping;
} waiting;

typedef struct evaluator {
    slbi_pp_macros *macros;
    const slbi_pp_token *at;
    slbi_pp_stack stack;
    uint64_t value;
    bool is_skipping; /* inside an operand that && or || does not need */
    /* What compilers differ about. Some follow C, where an unsigned operand makes both unsigned. */
    bool is_past_32_bits, has_odd_shift, has_unsigned, has_negative;
    bool needs_every_name; /* since the compiler may not skip the same operands */
    slbi_writer echo;      /* the expression again, with numbers in the place of names */
} evaluator;

static const operator_row *find_operator(const slbi_pp_token *token, bool is_prefix)
{
    for (size_t i = 0; i < SLBI_COUNT(operators); i++)
        if (operators[i].is_prefix == is_prefix && slbi_pp_is(token, operators[i].text))
            return &operators[i];
    return NULL;
}

static uint64_t negated_if(uint64_t sign, uint64_t value)
{
    return sign & SIGN_BIT ? 0 - value : value;
}

/* The arithmetic is unsigned, so that C leaves nothing undefined. A divisor must not be 0. */
static uint64_t compute(operation what, uint64_t a, uint64_t b)
{
    const bool is_less = (a ^ SIGN_BIT) < (b ^ SIGN_BIT);
    const uint64_t fill = a & SIGN_BIT ? UINT64_MAX : 0;
    // clang-format off
    switch (what) {
    case GROUP:       break;
    case OR:          return a || b;
    case AND:         return a && b;
    case BIT_OR:      return a | b;
    case BIT_XOR:     return a ^ b;
    case BIT_AND:     return a & b;
    case EQUAL:       return a == b;
    case UNEQUAL:     return a != b;
    case LESS:        return is_less;
    case GREATER:     return !is_less && a != b;
    case AT_MOST:     return is_less || a == b;
    case AT_LEAST:    return !is_less;
    case SHIFT_LEFT:  return a << b % 64;
    case SHIFT_RIGHT: return ((a ^ fill) >> b % 64) ^ fill;
    case ADD:         return a + b;
    case SUBTRACT:    return a - b;
    case MULTIPLY:    return a * b;
    case DIVIDE:      return negated_if(a ^ b, negated_if(a, a) / negated_if(b, b));
    case REMAINDER:   return negated_if(a, negated_if(a, a) % negated_if(b, b));
    }
    // clang-format on
    return b;
}

/* Decimal, octal or hexadecimal, with an optional u. */
static bool read_integer(slbi_span text, uint64_t *value)
{
    const char *at = text.start;
    const char *end = at + text.length;
    if (slbi_lowercase(end[-1]) == 'u')
        end--;
    const bool is_hex = end - at > 2 && at[0] == '0' && slbi_lowercase(at[1]) == 'x';
    const uint64_t base = is_hex ? 16 : at[0] == '0' ? 8 : 10;
    uint64_t sum = 0;
    for (at += is_hex ? 2 : 0; at < end; at++) {
        const uint64_t digit = slbi_is_digit(*at)    ? (uint64_t)(*at - '0')
                               : slbi_is_letter(*at) ? (uint64_t)(slbi_lowercase(*at) - 'a' + 10)
                                                     : base;
        if (digit >= base || sum > (UINT64_MAX - digit) / base)
            return false;
        sum = sum * base + digit;
    }
    *value = sum;
    return true;
}

static void set_value(evaluator *e, uint64_t value)
{
    e->value = value;
    e->is_past_32_bits |= value + ((uint64_t)INT32_MAX + 1) > UINT32_MAX;
    e->has_negative |= (value & SIGN_BIT) != 0;
}

static void apply(evaluator *e, operation what, uint64_t left)
{
    if (what == SHIFT_LEFT || what == SHIFT_RIGHT)
        e->has_odd_shift |= e->value >= 32 || left & SIGN_BIT;
    set_value(e, compute(what, left, e->value));
}

static void echo(evaluator *e, slbi_span text)
{
    slbi_write_span(&e->echo, text);
    slbi_write(&e->echo, " ");
}

static bool read_number(evaluator *e, slbi_span text)
{
    uint64_t number;
    if (!read_integer(text, &number))
        return false;
    set_value(e, number);
    e->is_past_32_bits |= number > INT32_MAX;
    e->has_unsigned |= slbi_lowercase(text.start[text.length - 1]) == 'u';
    echo(e, text);
    return true;
}

static bool take(evaluator *e, const char *text)
{
    const bool is_there = slbi_pp_is(e->at, text);
    e->at += is_there;
    return is_there;
}

static bool close_parenthesis(evaluator *e)
{
    return take(e, ")") || slbi_pp_expected(e->macros->job, "')'", e->at);
}

static bool read_operand(evaluator *e)
{
    slbi_pp_job *job = e->macros->job;
    const bool tests_name = take(e, "defined");
    const bool is_enclosed = tests_name && take(e, "(");
    const slbi_pp_token *token = e->at++;
    if (token->kind != SLBI_PP_NAME) {
        if (!tests_name && token->kind == SLBI_PP_NUMBER && read_number(e, token->text))
            return true;
        return slbi_pp_expected(job, tests_name ? "a name" : "an integer of 64 bits", token);
    }
    /* Expansion has left this name, so it is 0 unless the compiler predefines it. */
    e->value = 0;
    if (!e->is_skipping || e->needs_every_name) {
        const slbi_pp_macro *macro = slbi_pp_resolve(e->macros, token);
        if (!macro)
            return false;
        e->value = tests_name ? slbi_pp_is_defined(macro) : macro->meaning == SLBI_PP_CONSTANT;
    }
    echo(e, slbi_span_of(e->value ? "1" : "0"));
    return !is_enclosed || close_parenthesis(e);
}

static bool push_operator(evaluator *e, const operator_row *row)
{
    waiting *added = slbi_pp_push(e->macros->job, &e->stack, sizeof *added);
    if (!added)
        return false;
    const uint64_t left = row->is_prefix ? (uint64_t)(int64_t)row->left : e->value;
    echo(e, e->at->text);
    *added = (waiting){row, e->at++, left, e->is_skipping};
    e->is_skipping |= row->operation == (left ? OR : AND);
    return true;
}

/*
 * Finds the next operator, and applies the waiting ones that bind at least as tightly. Where no
 * operator follows, `*next` is NULL and all of them are applied.
 */
static bool reduce(evaluator *e, const operator_row **next)
{
    for (*next = find_operator(e->at, false); e->stack.count > 0; e->stack.count--) {
        const waiting *top = (waiting *)e->stack.items + e->stack.count - 1;
        const operation what = top->row->operation;
        if (*next && top->row->precedence < (*next)->precedence)
            break;
        if (what == GROUP) {
            if (!close_parenthesis(e))
                return false;
            echo(e, slbi_span_of(")"));
            *next = find_operator(e->at, false);
        }
        if (e->value != 0 || (what != DIVIDE && what != REMAINDER))
            apply(e, what, top->left);
        else if (!e->is_skipping)
            return slbi_pp_refuse(e->macros->job, top->token, "divides by zero");
        e->is_skipping = top->was_skipping;
    }
    return true;
}

static bool run(evaluator *e)
{
    bool ok;
    const operator_row *row;
    do {
        row = find_operator(e->at, true);
        ok = row || (read_operand(e) && reduce(e, &row));
    } while (ok && row && (ok = push_operator(e, row)));
    free(e->stack.items);
    return ok;
}

bool slbi_pp_evaluate(slbi_pp_macros *macros, const slbi_pp_token **at, int64_t *value)
{
    evaluator e = {.macros = macros, .at = *at};
    const bool ok = run(&e);
    *at = e.at;
    *value = e.value & SIGN_BIT ? -(int64_t)~e.value - 1 : (int64_t)e.value;
    return ok;
}

static bool may_differ(const evaluator *e)
{
    return e->is_past_32_bits || e->has_odd_shift || (e->has_unsigned && e->has_negative);
}

bool slbi_pp_decide(slbi_pp_macros *macros, const slbi_pp_token **at, bool *holds)
{
    const slbi_glsl_compiler *compiler = macros->compiler;
    evaluator first = {.macros = macros, .at = *at};
    evaluator again = {.macros = macros, .at = *at, .needs_every_name = true};
    if (!run(&first))
        return false;
    *at = first.at;
    *holds = first.value != 0;
    if (!compiler->holds || !may_differ(&first))
        return true;
    /* The first run has measured the echo, and the second writes it. */
    if (!slbi_pp_spend(macros->job, STEPS_PER_QUESTION) ||
        !slbi_pp_make_text(macros->job, first.echo.length, &again.echo) || !run(&again))
        return false;
    const slb_answer answer =
        compiler->holds(compiler->user, &macros->job->unit->version, slbi_pp_written(&again.echo));
    *holds = answer == SLB_ANSWER_YES;
    return answer != SLB_ANSWER_UNKNOWN || slbi_fail_memory(macros->job->error);
}
