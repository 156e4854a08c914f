/* The GL functions that the library calls. One row yields a function's member, id and name. */
#ifndef SLBI_FUNCTIONS_H
#define SLBI_FUNCTIONS_H

#include "common/caps/backend.h"

#ifdef _WIN32
#define SLBI_GL __stdcall
#else
#define SLBI_GL
#endif

/*
 * ROW(capability, member, stem, result, parameters). The entry point is "gl", the stem, and the
 * suffix of the row that grants the capability.
 */
// clang-format off
#define SLBI_GL_FUNCTIONS(ROW) \
    ROW(CORE, GetIntegerv, "GetIntegerv", void, (unsigned name, int *values)) \
    ROW(CORE, Enable, "Enable", void, (unsigned name)) \
    ROW(CORE, Disable, "Disable", void, (unsigned name)) \
    ROW(CORE, ColorMask, "ColorMask", void, (uint8_t r, uint8_t g, uint8_t b, uint8_t a)) \
    ROW(CORE, BlendFuncSeparate, "BlendFuncSeparate", void, (unsigned, unsigned, unsigned, unsigned)) \
    ROW(CORE, BlendEquation, "BlendEquation", void, (unsigned mode)) \
    ROW(CORE, BlendEquationSeparate, "BlendEquationSeparate", void, (unsigned rgb, unsigned alpha)) \
    ROW(PER_TARGET_MASK, Enablei, "Enable", void, (unsigned name, unsigned target)) \
    ROW(PER_TARGET_MASK, Disablei, "Disable", void, (unsigned name, unsigned target)) \
    ROW(ENABLE_QUERY, IsEnabledi, "IsEnabled", uint8_t, (unsigned name, unsigned target)) \
    ROW(PER_TARGET_MASK, ColorMaski, "ColorMask", void, (unsigned target, uint8_t, uint8_t, uint8_t, uint8_t)) \
    ROW(PER_TARGET_BLEND, BlendFuncSeparatei, "BlendFuncSeparate", void, (unsigned target, unsigned, unsigned, unsigned, unsigned)) \
    ROW(PER_TARGET_BLEND, BlendEquationi, "BlendEquation", void, (unsigned target, unsigned mode)) \
    ROW(PER_TARGET_BLEND, BlendEquationSeparatei, "BlendEquationSeparate", void, (unsigned target, unsigned rgb, unsigned alpha)) \
    ROW(LOGIC_OP, LogicOp, "LogicOp", void, (unsigned op)) \
    ROW(CONSTANT_COLOR, BlendColor, "BlendColor", void, (float r, float g, float b, float a)) \
    ROW(ADVANCED_KHR, BlendBarrierKHR, "BlendBarrier", void, (void)) \
    ROW(ADVANCED_NV, BlendBarrierNV, "BlendBarrier", void, (void)) \
    ROW(ADVANCED_NV, BlendParameteriNV, "BlendParameteri", void, (unsigned name, int value)) \
    ROW(FETCH_NONCOHERENT, FramebufferFetchBarrier, "FramebufferFetchBarrier", void, (void)) \
    ROW(FLOAT_QUERY, GetFloatv, "GetFloatv", void, (unsigned name, float *values)) \
    ROW(INDEXED_QUERY, GetIntegeri_v, "GetInteger", void, (unsigned name, unsigned target, int *values)) \
    ROW(PRECISION_QUERY, GetShaderPrecisionFormat, "GetShaderPrecisionFormat", void, (unsigned stage, unsigned type, int *range, int *bits)) \
    ROW(NAMED_STRINGS, IsNamedString, "IsNamedString", uint8_t, (int length, const char *name)) \
    ROW(NAMED_STRINGS, GetNamedStringiv, "GetNamedStringiv", void, (int length, const char *name, unsigned property, int *value)) \
    ROW(NAMED_STRINGS, GetNamedString, "GetNamedString", void, (int length, const char *name, int room, int *written, char *text)) \
    ROW(COMPILER, CreateShader, "CreateShader", unsigned, (unsigned stage)) \
    ROW(COMPILER, ShaderSource, "ShaderSource", void, (unsigned shader, int count, const char *const *, const int *)) \
    ROW(COMPILER, CompileShader, "CompileShader", void, (unsigned shader)) \
    ROW(COMPILER, GetShaderiv, "GetShaderiv", void, (unsigned shader, unsigned name, int *value)) \
    ROW(COMPILER, DeleteShader, "DeleteShader", void, (unsigned shader)) \
    ROW(UNIFORMS, GetUniformLocation, "GetUniformLocation", int, (unsigned program, const char *name)) \
    ROW(UNIFORMS, Uniform1i, "Uniform1i", void, (int location, int value)) \
    ROW(UNIFORMS, Uniform4fv, "Uniform4fv", void, (int location, int count, const float *values)) \
    ROW(UNIFORMS, UseProgram, "UseProgram", void, (unsigned program)) \
    ROW(UNIFORMS, IsProgram, "IsProgram", uint8_t, (unsigned program)) \
    ROW(UNIFORMS, GetProgramiv, "GetProgramiv", void, (unsigned program, unsigned name, int *value)) \
    ROW(UNIFORMS, GetActiveUniform, "GetActiveUniform", void, (unsigned, unsigned, int, int *, int *, unsigned *, char *)) \
    ROW(SOURCES, GetAttachedShaders, "GetAttachedShaders", void, (unsigned program, int room, int *count, unsigned *shaders)) \
    ROW(SOURCES, GetShaderSource, "GetShaderSource", void, (unsigned shader, int room, int *length, char *text)) \
    ROW(PIPELINES, GetProgramPipelineiv, "GetProgramPipelineiv", void, (unsigned pipeline, unsigned name, int *value)) \
    ROW(PIPELINES, ProgramUniform1i, "ProgramUniform1i", void, (unsigned program, int location, int value)) \
    ROW(PIPELINES, ProgramUniform4fv, "ProgramUniform4fv", void, (unsigned program, int location, int count, const float *)) \
    ROW(COPY, GetError, "GetError", unsigned, (void)) \
    ROW(COPY, Finish, "Finish", void, (void)) \
    ROW(COPY, IsTexture, "IsTexture", uint8_t, (unsigned texture)) \
    ROW(COPY, PixelStorei, "PixelStorei", void, (unsigned name, int value)) \
    ROW(COPY, GenTextures, "GenTextures", void, (int count, unsigned *textures)) \
    ROW(COPY, DeleteTextures, "DeleteTextures", void, (int count, const unsigned *textures)) \
    ROW(COPY, ActiveTexture, "ActiveTexture", void, (unsigned unit)) \
    ROW(COPY, BindTexture, "BindTexture", void, (unsigned target, unsigned texture)) \
    ROW(COPY, TexParameteri, "TexParameteri", void, (unsigned target, unsigned name, int value)) \
    ROW(COPY, TexImage2D, "TexImage2D", void, (unsigned, int, int, int, int, int, unsigned, unsigned, const void *)) \
    ROW(COPY, CopyTexSubImage2D, "CopyTexSubImage2D", void, (unsigned, int, int, int, int, int, int, int)) \
    ROW(FRAMEBUFFERS, BindFramebuffer, "BindFramebuffer", void, (unsigned target, unsigned framebuffer)) \
    ROW(FRAMEBUFFERS, GenFramebuffers, "GenFramebuffers", void, (int count, unsigned *framebuffers)) \
    ROW(FRAMEBUFFERS, DeleteFramebuffers, "DeleteFramebuffers", void, (int count, const unsigned *framebuffers)) \
    ROW(FRAMEBUFFERS, FramebufferTexture2D, "FramebufferTexture2D", void, (unsigned, unsigned, unsigned, unsigned texture, int level)) \
    ROW(FRAMEBUFFERS, CheckFramebufferStatus, "CheckFramebufferStatus", unsigned, (unsigned target)) \
    ROW(FRAMEBUFFERS, GetAttachment, "GetFramebufferAttachmentParameteriv", void, (unsigned, unsigned, unsigned, int *)) \
    ROW(FRAMEBUFFERS, FramebufferRenderbuffer, "FramebufferRenderbuffer", void, (unsigned, unsigned, unsigned, unsigned renderbuffer)) \
    ROW(FRAMEBUFFERS, IsRenderbuffer, "IsRenderbuffer", uint8_t, (unsigned renderbuffer)) \
    ROW(FRAMEBUFFERS, BindRenderbuffer, "BindRenderbuffer", void, (unsigned target, unsigned renderbuffer)) \
    ROW(FRAMEBUFFERS, GetRenderbuffer, "GetRenderbufferParameteriv", void, (unsigned target, unsigned name, int *value)) \
    ROW(MULTIVIEW, FramebufferTextureLayer, "FramebufferTextureLayer", void, (unsigned, unsigned, unsigned, int level, int layer)) \
    ROW(FLIP_Y, GetFramebuffer, "GetFramebufferParameteriv", void, (unsigned target, unsigned name, int *value)) \
    ROW(BLIT, BlitFramebuffer, "BlitFramebuffer", void, (int, int, int, int, int, int, int, int, unsigned, unsigned)) \
    ROW(PIXEL_TRANSFER, PixelTransferf, "PixelTransferf", void, (unsigned name, float value)) \
    ROW(READ_BUFFER, ReadBuffer, "ReadBuffer", void, (unsigned buffer)) \
    ROW(PIXEL_BUFFERS, BindBuffer, "BindBuffer", void, (unsigned target, unsigned buffer)) \
    ROW(SAMPLERS, BindSampler, "BindSampler", void, (unsigned unit, unsigned sampler)) \
    ROW(IMAGES, IsEnabled, "IsEnabled", uint8_t, (unsigned name)) \
    ROW(IMAGES, Viewport, "Viewport", void, (int x, int y, int width, int height)) \
    ROW(IMAGES, CreateProgram, "CreateProgram", unsigned, (void)) \
    ROW(IMAGES, AttachShader, "AttachShader", void, (unsigned program, unsigned shader)) \
    ROW(IMAGES, BindAttribLocation, "BindAttribLocation", void, (unsigned program, unsigned index, const char *name)) \
    ROW(IMAGES, LinkProgram, "LinkProgram", void, (unsigned program)) \
    ROW(IMAGES, DeleteProgram, "DeleteProgram", void, (unsigned program)) \
    ROW(IMAGES, GenBuffers, "GenBuffers", void, (int count, unsigned *buffers)) \
    ROW(IMAGES, DeleteBuffers, "DeleteBuffers", void, (int count, const unsigned *buffers)) \
    ROW(IMAGES, IsBuffer, "IsBuffer", uint8_t, (unsigned buffer)) \
    ROW(IMAGES, BindArrayBuffer, "BindBuffer", void, (unsigned target, unsigned buffer)) \
    ROW(IMAGES, BufferData, "BufferData", void, (unsigned target, ptrdiff_t size, const void *data, unsigned usage)) \
    ROW(IMAGES, VertexAttribPointer, "VertexAttribPointer", void, (unsigned index, int size, unsigned type, uint8_t, int stride, const void *)) \
    ROW(IMAGES, EnableVertexAttribArray, "EnableVertexAttribArray", void, (unsigned index)) \
    ROW(IMAGES, DisableVertexAttribArray, "DisableVertexAttribArray", void, (unsigned index)) \
    ROW(IMAGES, GetVertexAttribiv, "GetVertexAttribiv", void, (unsigned index, unsigned name, int *value)) \
    ROW(IMAGES, GetVertexAttribPointerv, "GetVertexAttribPointerv", void, (unsigned index, unsigned name, void **pointer)) \
    ROW(IMAGES, DrawArrays, "DrawArrays", void, (unsigned mode, int first, int count)) \
    ROW(VERTEX_ARRAYS, GenVertexArrays, "GenVertexArrays", void, (int count, unsigned *arrays)) \
    ROW(VERTEX_ARRAYS, DeleteVertexArrays, "DeleteVertexArrays", void, (int count, const unsigned *arrays)) \
    ROW(VERTEX_ARRAYS, BindVertexArray, "BindVertexArray", void, (unsigned array)) \
    ROW(DIVISORS, VertexAttribDivisor, "VertexAttribDivisor", void, (unsigned index, unsigned divisor)) \
    ROW(POLYGON_MODE, PolygonMode, "PolygonMode", void, (unsigned face, unsigned mode)) \
    ROW(LEVEL_QUERY, GetTexParameteriv, "GetTexParameteriv", void, (unsigned target, unsigned name, int *value)) \
    ROW(LEVEL_QUERY, GetTexLevelParameteriv, "GetTexLevelParameteriv", void, (unsigned target, int level, unsigned name, int *value)) \
    ROW(VIEWPORT_ARRAY, ViewportIndexedfv, "ViewportIndexedfv", void, (unsigned index, const float *values))

// NOLINTNEXTLINE(bugprone-macro-parentheses): these are a type and a parameter list
#define SLBI_GL_MEMBER(cap, member, stem, result, parameters) result(SLBI_GL *member) parameters;
#define SLBI_GL_ID(cap, member, ...) SLBI_GL_##member,
// clang-format on

/* A function whose capability is absent stays NULL. */
typedef struct slbi_gl {
    SLBI_GL_FUNCTIONS(SLBI_GL_MEMBER)
} slbi_gl;

typedef enum slbi_function_id {
    SLBI_GL_FUNCTIONS(SLBI_GL_ID) SLBI_FUNCTION_COUNT
} slbi_function_id;

typedef void(SLBI_GL *slbi_function)(void);

typedef struct slbi_function_name {
    char text[48];
} slbi_function_name;

slbi_cap slbi_function_cap(slbi_function_id id);
/* Returns the function's name in GL, with the suffix of the row that grants its capability. */
slbi_function_name slbi_function_name_by(slbi_function_id id, const slbi_grant *grant);
void slbi_function_store(slbi_gl *gl, slbi_function_id id, slbi_function function);

/* Returns the value from glGetIntegerv, or 0 if GL writes none. */
int slbi_get_integer(const slbi_gl *gl, unsigned name);

#endif
