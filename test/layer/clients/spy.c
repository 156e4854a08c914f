#include "test/layer/clients/spy.h"

#include <dlfcn.h>
#include <stdint.h>

static spy_counts counts;

spy_counts spy_take_counts(void)
{
    const spy_counts taken = counts;
    counts = (spy_counts){0};
    return taken;
}

/* All of these functions take only integers and pointers, so one list of parameters serves. */
#define PARAMETERS                                                                                 \
    intptr_t a, intptr_t b, intptr_t c, intptr_t d, intptr_t e, intptr_t f, intptr_t g, intptr_t h
// NOLINTBEGIN(bugprone-macro-parentheses): these are a function's name and a statement
#define SPY(name, counting)                                                                        \
    intptr_t name(PARAMETERS);                                                                     \
    intptr_t name(PARAMETERS)                                                                      \
    {                                                                                              \
        intptr_t (*next)(PARAMETERS) = dlsym(RTLD_NEXT, #name);                                    \
        counting;                                                                                  \
        return next(a, b, c, d, e, f, g, h);                                                       \
    }
// NOLINTEND(bugprone-macro-parentheses)
#define QUERY(name) SPY(name, counts.queries++)

SPY(glReadPixels, counts.pixel_reads++)
SPY(glCopyTexSubImage2D, counts.copied_pixels += (long)(int)g * (int)h)
QUERY(glCheckFramebufferStatus)
QUERY(glGetActiveUniform)
QUERY(glGetAttribLocation)
QUERY(glGetBooleani_v)
QUERY(glGetBooleanv)
QUERY(glGetBufferParameteriv)
QUERY(glGetError)
QUERY(glGetFloatv)
QUERY(glGetFramebufferAttachmentParameteriv)
QUERY(glGetInteger64i_v)
QUERY(glGetIntegeri_v)
QUERY(glGetIntegerv)
QUERY(glGetProgramiv)
QUERY(glGetRenderbufferParameteriv)
QUERY(glGetUniformfv)
QUERY(glGetUniformiv)
QUERY(glGetUniformLocation)
QUERY(glGetVertexAttribfv)
QUERY(glGetVertexAttribiv)
QUERY(glGetVertexAttribPointerv)
QUERY(glIsBuffer)
QUERY(glIsEnabled)
QUERY(glIsEnabledi)
QUERY(glMapBufferRange)
