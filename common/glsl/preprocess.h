/*
 * GLSL's preprocessor. Wrapping works on its output, so the compiler sees only the code that
 * slblend has examined, and no macro of the caller's can reach the added code.
 */
#ifndef SLBI_PREPROCESS_H
#define SLBI_PREPROCESS_H

#include "common/base/writer.h"

/* Past these, a shader is refused with SLB_ERROR_LIMIT. */
enum {
    SLBI_GLSL_MOST_BYTES = 16 << 20, /* with all that it includes */
    SLBI_GLSL_MOST_TOKENS = 1 << 21, /* in the result, in all macros, or held for one expansion */
    SLBI_GLSL_MOST_STEPS = 1 << 23,  /* a step is a token moved, or 16 bytes of a long one */
    SLBI_GLSL_DEEPEST_CONDITIONAL = 256,
    SLBI_GLSL_DEEPEST_INCLUDE = 256,
    SLBI_GLSL_DEEPEST_MACRO = 256
};

typedef enum slbi_glsl_kind {
    SLBI_GLSL_NAME,
    SLBI_GLSL_NUMBER,
    SLBI_GLSL_MARK,     /* an operator or a bracket, whole: "+=" is one */
    SLBI_GLSL_DIRECTIVE /* a live #extension, #pragma or #error, as one line without comments */
} slbi_glsl_kind;

typedef struct slbi_glsl_token {
    slbi_span text;
    slbi_glsl_kind kind;
    /* Its place as the compiler would report it. A macro's tokens have the place of its use. */
    uint32_t line, string;
    const char *path; /* from #include or #line, in place of the string's number; or NULL */
} slbi_glsl_token;

/* What #version says. */
typedef struct slbi_glsl_version {
    unsigned number; /* 100 or 110 where there is no #version */
    bool is_es;
    bool is_compatibility;
    bool is_stated;
} slbi_glsl_version;

/* The compiler that the text is meant for. */
typedef struct slbi_glsl_compiler {
    bool is_es; /* decides what no #version means */
    /*
     * Returns whether the compiler predefines a name that begins GL_ or __, such as an extension's,
     * as 1. It is called once for each name that a directive needs, and never for GL_ES,
     * __VERSION__, __LINE__ or __FILE__.
     */
    bool (*predefines)(void *user, const slbi_glsl_version *version, slbi_span name);
    void *user;
    /* Lines that a comment or a backslash joins all have the number of the first, as on Mesa. */
    bool joins_lines;
    /*
     * Returns whether the compiler's #if finds an expression of numbers true, or SLB_ANSWER_UNKNOWN
     * if memory runs out. It is called only where compilers differ, as they do past 32 bits. If it
     * is NULL, Mesa's rules decide.
     */
    slb_answer (*holds)(void *user, const slbi_glsl_version *version, slbi_span condition);
    /*
     * Returns the size of a named string with its terminator, or 0 if there is no such string. It
     * also fills `buffer`, if given, as snprintf does. The member is NULL without
     * ARB_shading_language_include.
     */
    size_t (*read_named_string)(void *user, const char *name, char *buffer, size_t size);
} slbi_glsl_compiler;

/* A shader after preprocessing. Its tokens may point into the text, which must outlive it. */
typedef struct slbi_glsl_unit {
    slbi_glsl_version version;
    slbi_glsl_token *tokens;
    size_t count;
    struct slbi_glsl_block *blocks; /* the text of the tokens that had to be made */
} slbi_glsl_unit;

/* Reads only the #version. A malformed one counts as none. */
slbi_glsl_version slbi_glsl_read_version(const char *text, bool is_es);

/* On failure there is nothing to release, and the error has the line, counted as a token's is. */
bool slbi_glsl_preprocess(slbi_glsl_unit *out, const char *text, const slbi_glsl_compiler *compiler,
                          slb_error *error);
void slbi_glsl_release(slbi_glsl_unit *unit);

#endif
