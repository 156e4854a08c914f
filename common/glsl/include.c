#include "common/glsl/include.h"

#include <string.h>

const char *slbi_pp_unquote(slbi_pp_job *job, const slbi_pp_token *quoted)
{
    const slbi_span inside = {quoted->text.start + 1, quoted->text.length - 2};
    slbi_writer text;
    if (!slbi_pp_make_text(job, inside.length, &text))
        return NULL;
    slbi_write_span(&text, inside);
    return text.buffer;
}

static bool is_valid(const char *path)
{
    for (const char *at = path; *at; at++) {
        const bool is_allowed = slbi_is_name_char(*at) || strchr(" .+-/*%[](){}^|&~=!:;,?#", *at);
        if (!is_allowed || (at[0] == '/' && (at[1] == '/' || !at[1])))
            return false;
    }
    return *path != '\0';
}

static void go_to_parent(slbi_writer *location)
{
    while (location->length > 0 && location->buffer[--location->length] != '/')
        continue;
    location->buffer[location->length] = '\0';
}

/* The driver is never given a "..", since Mesa 22.3 crashes on one that climbs past the root. */
static void walk(slbi_writer *location, const char *path)
{
    while (*path) {
        const slbi_span step = {path, strcspn(path, "/")};
        if (slbi_span_is(step, "..")) {
            go_to_parent(location);
        } else if (step.length > 0 && !slbi_span_is(step, ".")) {
            slbi_write(location, "/");
            slbi_write_span(location, step);
        }
        path += step.length + (path[step.length] == '/');
    }
}

/* `from` is empty for a path that starts at the root. */
static const char *locate(slbi_pp_job *job, const char *from, const char *path)
{
    slbi_writer location;
    if (!slbi_pp_make_text(job, strlen(from) + 1 + strlen(path), &location))
        return NULL;
    slbi_write(&location, from);
    go_to_parent(&location);
    walk(&location, path);
    return location.buffer;
}

/*
 * An #include that cannot be resolved is an error, and is not left to the compiler. The included
 * string would miss the shader's macros, which are gone by then, and it might declare or write an
 * output unseen.
 */
bool slbi_pp_find_included(slbi_pp_job *job, const slbi_glsl_compiler *compiler,
                           const slbi_pp_token *operand, const char *from, slbi_pp_included *out)
{
    static const char needs_search[] =
        "depends on the search paths of glCompileShaderIncludeARB, "
        "which wrapping cannot know; begin the path with /";
    out->path = slbi_pp_unquote(job, operand);
    if (!out->path)
        return false;
    if (!is_valid(out->path))
        return slbi_pp_refuse(job, operand, "is no valid path");
    if (!compiler->read_named_string)
        return slbi_pp_refuse(job, operand,
                              "cannot be included without a context that has "
                              "GL_ARB_shading_language_include");
    const bool is_absolute = *out->path == '/';
    if (!is_absolute && (!from || *operand->text.start == '<'))
        return slbi_pp_refuse(job, operand, needs_search);
    out->location = locate(job, is_absolute ? "" : from, out->path);
    if (!out->location)
        return false;

    const size_t size =
        *out->location ? compiler->read_named_string(compiler->user, out->location, NULL, 0) : 0;
    if (size == 0)
        return slbi_pp_refuse(job, operand,
                              is_absolute ? "names no string; call glNamedStringARB before wrapping"
                                          : needs_search);
    slbi_writer text;
    if (!slbi_pp_take_in(job, size - 1) || !slbi_pp_make_text(job, size - 1, &text))
        return false;
    text.buffer[0] = '\0';
    compiler->read_named_string(compiler->user, out->location, text.buffer, size);
    out->text = text.buffer;
    return true;
}
