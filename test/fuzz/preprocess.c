/* Any string as GLSL. What is printed must give the same tokens on the same lines again. */
#include <stdlib.h>
#include <string.h>

#include "common/glsl/print.h"

static bool predefines(void *user, const slbi_glsl_version *version, slbi_span name)
{
    (void)user;
    return (name.length + version->number) % 2;
}

/* No text can say a line past #line's range, or a predefined name that #undef has freed. */
static bool is_printable(const slbi_glsl_unit *unit)
{
    for (size_t i = 0; i < unit->count; i++)
        if (unit->tokens[i].line > INT32_MAX ||
            slbi_list_has("GL_ES __VERSION__ __LINE__ __FILE__", unit->tokens[i].text))
            return false;
    return true;
}

static size_t print(const slbi_glsl_unit *unit, char *buffer, size_t size)
{
    slbi_writer out = slbi_writer_on(buffer, size);
    slbi_glsl_printer printer = slbi_glsl_print_start(&out, unit->version);
    for (size_t i = 0; i < unit->count; i++)
        slbi_glsl_print(&printer, &unit->tokens[i]);
    return out.length;
}

static bool are_same(const slbi_glsl_unit *a, const slbi_glsl_unit *b)
{
    bool same = a->count == b->count && a->version.number == b->version.number &&
                a->version.is_es == b->version.is_es &&
                a->version.is_compatibility == b->version.is_compatibility &&
                a->version.is_stated == b->version.is_stated;
    for (size_t i = 0; same && i < a->count; i++) {
        const slbi_glsl_token *x = &a->tokens[i], *y = &b->tokens[i];
        same = slbi_span_equal(x->text, y->text) && x->kind == y->kind && x->line == y->line &&
               (x->path || x->string == y->string);
    }
    return same;
}

static void check_round_trip(const slbi_glsl_unit *unit, const slbi_glsl_compiler *compiler)
{
    const size_t size = print(unit, NULL, 0) + 1;
    char *printed = malloc(size);
    print(unit, printed, size);
    slbi_glsl_unit again;
    slb_error error;
    if (slbi_glsl_preprocess(&again, printed, compiler, &error) ? !are_same(unit, &again)
                                                                : error.code != SLB_ERROR_LIMIT)
        abort();
    slbi_glsl_release(&again);
    free(printed);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const slbi_glsl_compiler compiler = {.is_es = size % 2, .predefines = predefines};
    char *text = strndup((const char *)data, size);
    slbi_glsl_unit unit;
    slb_error error = {0};
    if (slbi_glsl_preprocess(&unit, text, &compiler, &error)) {
        if (is_printable(&unit))
            check_round_trip(&unit, &compiler);
        slbi_glsl_release(&unit);
    } else if (error.code != SLB_ERROR_UNWRAPPABLE && error.code != SLB_ERROR_LIMIT) {
        abort();
    }
    free(text);
    return 0;
}
