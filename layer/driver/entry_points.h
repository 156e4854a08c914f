/*
 * Every function that the layer hooks or calls. These lists yield the types, the names, the
 * driver's pointers and the hooks. A row reaches ROW once for each suffix that the function has, as
 * ROW(suffix, result, name, parameters, arguments, more).
 */
#ifndef LAYER_ENTRY_POINTS_H
#define LAYER_ENTRY_POINTS_H

#include "layer/driver/gl.h"
#include "layer/driver/target_calls.h"
#include "layer/driver/vertex_calls.h"

typedef void (*layer_function)(void);
/* A display, configuration or context of EGL or GLX. */
typedef void *layer_handle;

// clang-format off
#define CORE(ROW, ...)        ROW(, __VA_ARGS__)
#define ARB(ROW, ...)         ROW(, __VA_ARGS__) ROW(ARB, __VA_ARGS__)
#define EXT(ROW, ...)         ROW(, __VA_ARGS__) ROW(EXT, __VA_ARGS__)
#define OES(ROW, ...)         ROW(, __VA_ARGS__) ROW(OES, __VA_ARGS__)
#define EXT_OES(ROW, ...)     EXT(ROW, __VA_ARGS__) ROW(OES, __VA_ARGS__)
#define ARB_EXT_OES(ROW, ...) EXT_OES(ROW, __VA_ARGS__) ROW(ARB, __VA_ARGS__)
#define INSTANCED(ROW, ...)   ARB(ROW, __VA_ARGS__) ROW(EXT, __VA_ARGS__) ROW(NV, __VA_ARGS__) ROW(ANGLE, __VA_ARGS__)
/* ANDn gives the core name, and the n suffixes that follow ROW. */
#define AND1(ROW, a, ...)             ROW(, __VA_ARGS__) ROW(a, __VA_ARGS__)
#define AND2(ROW, a, b, ...)          AND1(ROW, a, __VA_ARGS__) ROW(b, __VA_ARGS__)
#define AND3(ROW, a, b, c, ...)       AND2(ROW, a, b, __VA_ARGS__) ROW(c, __VA_ARGS__)
#define AND4(ROW, a, b, c, d, ...)    AND3(ROW, a, b, c, __VA_ARGS__) ROW(d, __VA_ARGS__)
#define AND5(ROW, a, b, c, d, e, ...) AND4(ROW, a, b, c, d, __VA_ARGS__) ROW(e, __VA_ARGS__)

/* With a context current, these go to layer_NAME(context, the driver's function, arguments). */
#define LAYER_HANDLED(ROW) \
    LAYER_VERTEX_HANDLED(ROW) \
    CORE(ROW, GLstring, glGetString, (GLenum name), (name), ) \
    CORE(ROW, GLstring, glGetStringi, (GLenum name, GLuint index), (name, index), ) \
    EXT(ROW, void, glBlendEquation, (GLenum mode), (mode), ) \
    EXT(ROW, void, glBlendEquationSeparate, (GLenum rgb, GLenum alpha), (rgb, alpha), ) \
    ARB_EXT_OES(ROW, void, glBlendEquationi, (GLuint buffer, GLenum mode), (buffer, mode), ) \
    ARB_EXT_OES(ROW, void, glBlendEquationSeparatei, (GLuint buffer, GLenum rgb, GLenum alpha), (buffer, rgb, alpha), ) \
    CORE(ROW, void, glBlendEquationIndexedAMD, (GLuint buffer, GLenum mode), (buffer, mode), ) \
    CORE(ROW, void, glBlendEquationSeparateIndexedAMD, (GLuint buffer, GLenum rgb, GLenum alpha), (buffer, rgb, alpha), ) \
    CORE(ROW, void, glEnable, (GLenum name), (name), ) \
    CORE(ROW, void, glDisable, (GLenum name), (name), ) \
    CORE(ROW, GLboolean, glIsEnabled, (GLenum name), (name), ) \
    CORE(ROW, void, glPushAttrib, (GLbitfield groups), (groups), ) \
    CORE(ROW, void, glBegin, (GLenum mode), (mode), ) \
    CORE(ROW, void, glNewList, (GLuint list, GLenum mode), (list, mode), ) \
    CORE(ROW, void, glDeleteLists, (GLuint first, GLsizei count), (first, count), ) \
    CORE(ROW, void, glListBase, (GLuint base), (base), ) \
    CORE(ROW, void, glCallList, (GLuint list), (list), ) \
    CORE(ROW, void, glCallLists, (GLsizei count, GLenum type, const void *lists), (count, type, lists), ) \
    EXT(ROW, void, glDeleteTextures, (GLsizei count, const GLuint *names), (count, names), ) \
    EXT(ROW, void, glDeleteRenderbuffers, (GLsizei count, const GLuint *names), (count, names), ) \
    EXT(ROW, void, glDeleteFramebuffers, (GLsizei count, const GLuint *names), (count, names), ) \
    ARB(ROW, void, glCompileShader, (GLuint shader), (shader), ) \
    CORE(ROW, void, glCompileShaderIncludeARB, (GLuint shader, GLsizei count, const GLchar *const *paths, const GLint *lengths), (shader, count, paths, lengths), ) \
    CORE(ROW, void, glShaderBinary, (GLsizei count, const GLuint *shaders, GLenum format, const void *binary, GLsizei length), (count, shaders, format, binary, length), ) \
    ARB(ROW, void, glLinkProgram, (GLuint program), (program), ) \
    EXT(ROW, void, glBindProgramPipeline, (GLuint pipeline), (pipeline), ) \
    EXT(ROW, void, glDeleteProgramPipelines, (GLsizei count, const GLuint *names), (count, names), ) \
    EXT(ROW, void, glBindTexture, (GLenum target, GLuint name), (target, name), ) \
    CORE(ROW, void, glBindMultiTextureEXT, (GLenum unit, GLenum target, GLuint name), (unit, target, name), ) \
    EXT(ROW, GLboolean, glIsTexture, (GLuint name), (name), ) \
    CORE(ROW, void, glUseProgram, (GLuint program), (program), ) \
    CORE(ROW, void, glUseProgramObjectARB, (GLuint program), (program), ) \
    ARB(ROW, void, glUniform1i, (GLint location, GLint value), (location, value), ) \
    ARB(ROW, void, glUniform1iv, (GLint location, GLsizei count, const GLint *values), (location, count, values), ) \
    EXT(ROW, void, glProgramUniform1i, (GLuint program, GLint location, GLint value), (program, location, value), ) \
    EXT(ROW, void, glProgramUniform1iv, (GLuint program, GLint location, GLsizei count, const GLint *values), (program, location, count, values), ) \
    EXT(ROW, GLuint, glCreateShaderProgramv, (GLenum stage, GLsizei count, const GLchar *const *strings), (stage, count, strings), ) \
    OES(ROW, void, glProgramBinary, (GLuint program, GLenum format, const void *binary, GLsizei length), (program, format, binary, length), ) \
    CORE(ROW, void, glGetProgramiv, (GLuint program, GLenum name, GLint *value), (program, name, value), ) \
    CORE(ROW, void, glGetObjectParameterivARB, (GLuint program, GLenum name, GLint *value), (program, name, value), )

/* These go to layer_NAME too, but with `program` replaced by layer_last_link_of(program). */
#define LAYER_HANDLED_OF_LINK(ROW) \
    OES(ROW, void, glGetProgramBinary, (GLuint program, GLsizei size, GLsizei *length, GLenum *format, void *binary), (program, size, length, format, binary), ) \
    ARB(ROW, GLint, glGetUniformLocation, (GLuint program, const GLchar *name), (program, name), ) \
    ARB(ROW, void, glGetActiveUniform, (GLuint program, GLuint index, GLsizei size, GLsizei *length, GLint *count, GLenum *type, GLchar *name), (program, index, size, length, count, type, name), ) \
    CORE(ROW, void, glGetActiveUniformName, (GLuint program, GLuint index, GLsizei size, GLsizei *length, GLchar *name), (program, index, size, length, name), ) \
    CORE(ROW, void, glGetActiveUniformsiv, (GLuint program, GLsizei count, const GLuint *indices, GLenum name, GLint *values), (program, count, indices, name, values), ) \
    CORE(ROW, void, glGetUniformIndices, (GLuint program, GLsizei count, const GLchar *const *names, GLuint *indices), (program, count, names, indices), ) \
    CORE(ROW, void, glGetActiveUniformBlockiv, (GLuint program, GLuint block, GLenum name, GLint *values), (program, block, name, values), ) \
    CORE(ROW, void, glGetActiveAtomicCounterBufferiv, (GLuint program, GLuint buffer, GLenum name, GLint *values), (program, buffer, name, values), ) \
    CORE(ROW, void, glGetProgramInterfaceiv, (GLuint program, GLenum interface, GLenum name, GLint *value), (program, interface, name, value), ) \
    CORE(ROW, GLuint, glGetProgramResourceIndex, (GLuint program, GLenum interface, const GLchar *name), (program, interface, name), ) \
    CORE(ROW, GLint, glGetProgramResourceLocation, (GLuint program, GLenum interface, const GLchar *name), (program, interface, name), ) \
    CORE(ROW, void, glGetProgramResourceName, (GLuint program, GLenum interface, GLuint index, GLsizei size, GLsizei *length, GLchar *name), (program, interface, index, size, length, name), ) \
    CORE(ROW, void, glGetProgramResourceiv, (GLuint program, GLenum interface, GLuint index, GLsizei count, const GLenum *properties, GLsizei size, GLsizei *length, GLint *values), (program, interface, index, count, properties, size, length, values), )

/* These go straight to the driver, with `program` replaced in the same way. */
#define LAYER_OF_LINK(ROW) \
    CORE(ROW, void, glGetProgramInfoLog, (GLuint program, GLsizei size, GLsizei *length, GLchar *log), (program, size, length, log), ) \
    CORE(ROW, void, glGetInfoLogARB, (GLuint program, GLsizei size, GLsizei *length, GLchar *log), (program, size, length, log), ) \
    ARB(ROW, GLint, glGetAttribLocation, (GLuint program, const GLchar *name), (program, name), ) \
    ARB(ROW, void, glGetActiveAttrib, (GLuint program, GLuint index, GLsizei size, GLsizei *length, GLint *count, GLenum *type, GLchar *name), (program, index, size, length, count, type, name), ) \
    EXT(ROW, GLint, glGetFragDataLocation, (GLuint program, const GLchar *name), (program, name), ) \
    CORE(ROW, GLuint, glGetUniformBlockIndex, (GLuint program, const GLchar *name), (program, name), ) \
    EXT(ROW, void, glUseProgramStages, (GLuint pipeline, GLbitfield stages, GLuint program), (pipeline, stages, program), )

/* A row's last argument is the type of the query's answer. */
#define LAYER_QUERIES(ROW) \
    CORE(ROW, void, glGetBooleanv, (GLenum name, GLboolean *values), (name, values), GLboolean) \
    CORE(ROW, void, glGetIntegerv, (GLenum name, GLint *values), (name, values), GLint) \
    AND2(ROW, APPLE, EXT, void, glGetInteger64v, (GLenum name, GLint64 *values), (name, values), GLint64) \
    CORE(ROW, void, glGetFloatv, (GLenum name, GLfloat *values), (name, values), GLfloat) \
    CORE(ROW, void, glGetDoublev, (GLenum name, GLdouble *values), (name, values), GLdouble)
#define LAYER_INDEXED_QUERIES(ROW) \
    EXT(ROW, void, glGetIntegeri_v, (GLenum name, GLuint index, GLint *values), (name, index, values), GLint) \
    CORE(ROW, void, glGetIntegerIndexedvEXT, (GLenum name, GLuint index, GLint *values), (name, index, values), GLint) \
    CORE(ROW, void, glGetBooleani_v, (GLenum name, GLuint index, GLboolean *values), (name, index, values), GLboolean) \
    CORE(ROW, void, glGetBooleanIndexedvEXT, (GLenum name, GLuint index, GLboolean *values), (name, index, values), GLboolean) \
    CORE(ROW, void, glGetFloatIndexedvEXT, (GLenum name, GLuint index, GLfloat *values), (name, index, values), GLfloat) \
    CORE(ROW, void, glGetDoubleIndexedvEXT, (GLenum name, GLuint index, GLdouble *values), (name, index, values), GLdouble) \
    CORE(ROW, void, glGetInteger64i_v, (GLenum name, GLuint index, GLint64 *values), (name, index, values), GLint64) \
    AND3(ROW, EXT, NV, OES, void, glGetFloati_v, (GLenum name, GLuint index, GLfloat *values), (name, index, values), GLfloat) \
    EXT(ROW, void, glGetDoublei_v, (GLenum name, GLuint index, GLdouble *values), (name, index, values), GLdouble)

/* A row's last argument describes the draw, as initialisers for a layer_draw. */
#define ARRAYS   .mode = mode, .draws = 1, .counts = &count, .firsts = &first
#define ELEMENTS .mode = mode, .draws = 1, .counts = &count, .type = type, .indices = &indices
#define SEVERAL  .mode = mode, .draws = draws, .counts = counts
#define INDIRECT .mode = mode, .obstacle = "an indirect draw"
#define FED_BACK .mode = mode, .obstacle = "a draw of transform feedback"
#define MESH     .mode = GL_TRIANGLES, .obstacle = "a draw of a mesh"
#define LAYER_DRAWS(ROW) \
    EXT(ROW, void, glDrawArrays, (GLenum mode, GLint first, GLsizei count), (mode, first, count), (ARRAYS)) \
    INSTANCED(ROW, void, glDrawArraysInstanced, (GLenum mode, GLint first, GLsizei count, GLsizei instances), (mode, first, count, instances), (ARRAYS, .instances = &instances)) \
    AND2(ROW, ANGLE, EXT, void, glDrawArraysInstancedBaseInstance, (GLenum mode, GLint first, GLsizei count, GLsizei instances, GLuint base), (mode, first, count, instances, base), (ARRAYS, .instances = &instances, .base_instance = base)) \
    CORE(ROW, void, glDrawElements, (GLenum mode, GLsizei count, GLenum type, const void *indices), (mode, count, type, indices), (ELEMENTS)) \
    EXT_OES(ROW, void, glDrawElementsBaseVertex, (GLenum mode, GLsizei count, GLenum type, const void *indices, GLint vertex), (mode, count, type, indices, vertex), (ELEMENTS, .base_vertices = &vertex)) \
    EXT(ROW, void, glDrawRangeElements, (GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices), (mode, start, end, count, type, indices), (ELEMENTS, .is_invalid = end < start)) \
    EXT_OES(ROW, void, glDrawRangeElementsBaseVertex, (GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices, GLint vertex), (mode, start, end, count, type, indices, vertex), (ELEMENTS, .base_vertices = &vertex, .is_invalid = end < start)) \
    INSTANCED(ROW, void, glDrawElementsInstanced, (GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instances), (mode, count, type, indices, instances), (ELEMENTS, .instances = &instances)) \
    EXT_OES(ROW, void, glDrawElementsInstancedBaseVertex, (GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instances, GLint vertex), (mode, count, type, indices, instances, vertex), (ELEMENTS, .base_vertices = &vertex, .instances = &instances)) \
    EXT(ROW, void, glDrawElementsInstancedBaseInstance, (GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instances, GLuint base), (mode, count, type, indices, instances, base), (ELEMENTS, .instances = &instances, .base_instance = base)) \
    AND2(ROW, ANGLE, EXT, void, glDrawElementsInstancedBaseVertexBaseInstance, (GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instances, GLint vertex, GLuint base), (mode, count, type, indices, instances, vertex, base), (ELEMENTS, .base_vertices = &vertex, .instances = &instances, .base_instance = base)) \
    AND2(ROW, ANGLE, EXT, void, glMultiDrawArrays, (GLenum mode, const GLint *firsts, const GLsizei *counts, GLsizei draws), (mode, firsts, counts, draws), (SEVERAL, .firsts = firsts)) \
    AND2(ROW, ANGLE, EXT, void, glMultiDrawElements, (GLenum mode, const GLsizei *counts, GLenum type, const void *const *indices, GLsizei draws), (mode, counts, type, indices, draws), (SEVERAL, .type = type, .indices = indices)) \
    EXT_OES(ROW, void, glMultiDrawElementsBaseVertex, (GLenum mode, const GLsizei *counts, GLenum type, const void *const *indices, GLsizei draws, const GLint *vertices), (mode, counts, type, indices, draws, vertices), (SEVERAL, .type = type, .indices = indices, .base_vertices = vertices)) \
    CORE(ROW, void, glMultiDrawArraysInstancedANGLE, (GLenum mode, const GLint *firsts, const GLsizei *counts, const GLsizei *instances, GLsizei draws), (mode, firsts, counts, instances, draws), (.mode = mode, .obstacle = "a list of instanced draws")) \
    CORE(ROW, void, glMultiDrawArraysInstancedBaseInstanceANGLE, (GLenum mode, const GLint *firsts, const GLsizei *counts, const GLsizei *instances, const GLuint *bases, GLsizei draws), (mode, firsts, counts, instances, bases, draws), (.mode = mode, .obstacle = "a list of instanced draws")) \
    CORE(ROW, void, glMultiDrawElementsInstancedANGLE, (GLenum mode, const GLsizei *counts, GLenum type, const void *const *indices, const GLsizei *instances, GLsizei draws), (mode, counts, type, indices, instances, draws), (.mode = mode, .obstacle = "a list of instanced draws")) \
    CORE(ROW, void, glMultiDrawElementsInstancedBaseVertexBaseInstanceANGLE, (GLenum mode, const GLsizei *counts, GLenum type, const void *const *indices, const GLsizei *instances, const GLint *vertices, const GLuint *bases, GLsizei draws), (mode, counts, type, indices, instances, vertices, bases, draws), (.mode = mode, .obstacle = "a list of instanced draws")) \
    CORE(ROW, void, glMultiModeDrawArraysIBM, (const GLenum *modes, const GLint *firsts, const GLsizei *counts, GLsizei draws, GLint stride), (modes, firsts, counts, draws, stride), (.mode = GL_POLYGON, .obstacle = "a draw of several modes")) \
    CORE(ROW, void, glMultiModeDrawElementsIBM, (const GLenum *modes, const GLsizei *counts, GLenum type, const void *const *indices, GLsizei draws, GLint stride), (modes, counts, type, indices, draws, stride), (.mode = GL_POLYGON, .obstacle = "a draw of several modes")) \
    CORE(ROW, void, glEvalMesh1, (GLenum style, GLint i1, GLint i2), (style, i1, i2), (MESH)) \
    CORE(ROW, void, glEvalMesh2, (GLenum style, GLint i1, GLint i2, GLint j1, GLint j2), (style, i1, i2, j1, j2), (MESH)) \
    CORE(ROW, void, glDrawMeshTasksNV, (GLuint first, GLuint count), (first, count), (MESH)) \
    CORE(ROW, void, glDrawMeshTasksIndirectNV, (GLintptr command), (command), (MESH)) \
    CORE(ROW, void, glMultiDrawMeshTasksIndirectNV, (GLintptr commands, GLsizei draws, GLsizei stride), (commands, draws, stride), (MESH)) \
    CORE(ROW, void, glMultiDrawMeshTasksIndirectCountNV, (GLintptr commands, GLintptr draws, GLsizei most, GLsizei stride), (commands, draws, most, stride), (MESH)) \
    CORE(ROW, void, glRects, (GLshort x1, GLshort y1, GLshort x2, GLshort y2), (x1, y1, x2, y2), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectsv, (const GLshort *from, const GLshort *to), (from, to), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRecti, (GLint x1, GLint y1, GLint x2, GLint y2), (x1, y1, x2, y2), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectiv, (const GLint *from, const GLint *to), (from, to), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectf, (GLfloat x1, GLfloat y1, GLfloat x2, GLfloat y2), (x1, y1, x2, y2), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectfv, (const GLfloat *from, const GLfloat *to), (from, to), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectd, (GLdouble x1, GLdouble y1, GLdouble x2, GLdouble y2), (x1, y1, x2, y2), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glRectdv, (const GLdouble *from, const GLdouble *to), (from, to), (.mode = GL_POLYGON)) \
    CORE(ROW, void, glDrawArraysIndirect, (GLenum mode, const void *command), (mode, command), (INDIRECT)) \
    CORE(ROW, void, glDrawElementsIndirect, (GLenum mode, GLenum type, const void *command), (mode, type, command), (INDIRECT)) \
    AND2(ROW, AMD, EXT, void, glMultiDrawArraysIndirect, (GLenum mode, const void *commands, GLsizei draws, GLsizei stride), (mode, commands, draws, stride), (INDIRECT)) \
    AND2(ROW, AMD, EXT, void, glMultiDrawElementsIndirect, (GLenum mode, GLenum type, const void *commands, GLsizei draws, GLsizei stride), (mode, type, commands, draws, stride), (INDIRECT)) \
    ARB(ROW, void, glMultiDrawArraysIndirectCount, (GLenum mode, const void *commands, GLintptr draws, GLsizei most, GLsizei stride), (mode, commands, draws, most, stride), (INDIRECT)) \
    ARB(ROW, void, glMultiDrawElementsIndirectCount, (GLenum mode, GLenum type, const void *commands, GLintptr draws, GLsizei most, GLsizei stride), (mode, type, commands, draws, most, stride), (INDIRECT)) \
    AND2(ROW, EXT, NV, void, glDrawTransformFeedback, (GLenum mode, GLuint feedback), (mode, feedback), (FED_BACK)) \
    EXT(ROW, void, glDrawTransformFeedbackInstanced, (GLenum mode, GLuint feedback, GLsizei instances), (mode, feedback, instances), (FED_BACK)) \
    CORE(ROW, void, glDrawTransformFeedbackStream, (GLenum mode, GLuint feedback, GLuint stream), (mode, feedback, stream), (FED_BACK)) \
    CORE(ROW, void, glDrawTransformFeedbackStreamInstanced, (GLenum mode, GLuint feedback, GLuint stream, GLsizei instances), (mode, feedback, stream, instances), (FED_BACK))

/* These hooks are written out as layer_hook_NAME, each in the file of its subject. */
#define LAYER_WRITTEN_OUT(ROW) \
    CORE(ROW, GLenum, glGetError, (void), (), ) \
    CORE(ROW, void, glBlendBarrier, (void), (), ) \
    CORE(ROW, void, glBlendBarrierKHR, (void), (), ) \
    CORE(ROW, void, glPopAttrib, (void), (), ) \
    CORE(ROW, void, glEndList, (void), (), ) \
    CORE(ROW, void, glEnd, (void), (), ) \
    CORE(ROW, GLuint, glCreateProgram, (void), (), ) \
    CORE(ROW, GLuint, glCreateProgramObjectARB, (void), (), ) \
    CORE(ROW, layer_function, eglGetProcAddress, (const char *name), (name), ) \
    CORE(ROW, layer_handle, eglCreateContext, (layer_handle display, layer_handle config, layer_handle shared, const int32_t *attributes), (display, config, shared, attributes), ) \
    CORE(ROW, unsigned, eglDestroyContext, (layer_handle display, layer_handle context), (display, context), ) \
    CORE(ROW, unsigned, eglMakeCurrent, (layer_handle display, layer_handle draw, layer_handle read, layer_handle context), (display, draw, read, context), ) \
    CORE(ROW, unsigned, eglReleaseThread, (void), (), ) \
    CORE(ROW, unsigned, eglSwapBuffers, (layer_handle display, layer_handle surface), (display, surface), ) \
    CORE(ROW, unsigned, eglSwapBuffersWithDamageEXT, (layer_handle display, layer_handle surface, const int32_t *boxes, int32_t count), (display, surface, boxes, count), ) \
    CORE(ROW, unsigned, eglSwapBuffersWithDamageKHR, (layer_handle display, layer_handle surface, const int32_t *boxes, int32_t count), (display, surface, boxes, count), ) \
    CORE(ROW, unsigned, eglInitialize, (layer_handle display, int32_t *major, int32_t *minor), (display, major, minor), ) \
    CORE(ROW, unsigned, eglTerminate, (layer_handle display), (display), ) \
    CORE(ROW, layer_function, glXGetProcAddress, (const char *name), (name), ) \
    CORE(ROW, layer_function, glXGetProcAddressARB, (const char *name), (name), ) \
    CORE(ROW, layer_handle, glXCreateContext, (layer_handle display, layer_handle visual, layer_handle shared, int is_direct), (display, visual, shared, is_direct), ) \
    CORE(ROW, layer_handle, glXCreateNewContext, (layer_handle display, layer_handle config, int type, layer_handle shared, int is_direct), (display, config, type, shared, is_direct), ) \
    CORE(ROW, layer_handle, glXCreateContextWithConfigSGIX, (layer_handle display, layer_handle config, int type, layer_handle shared, int is_direct), (display, config, type, shared, is_direct), ) \
    CORE(ROW, layer_handle, glXCreateContextAttribsARB, (layer_handle display, layer_handle config, layer_handle shared, int is_direct, const int *attributes), (display, config, shared, is_direct, attributes), ) \
    CORE(ROW, void, glXDestroyContext, (layer_handle display, layer_handle context), (display, context), ) \
    CORE(ROW, void, glXSwapBuffers, (layer_handle display, unsigned long drawable), (display, drawable), ) \
    CORE(ROW, int, glXMakeCurrent, (layer_handle display, unsigned long drawable, layer_handle context), (display, drawable, context), ) \
    CORE(ROW, int, glXMakeContextCurrent, (layer_handle display, unsigned long draw, unsigned long read, layer_handle context), (display, draw, read, context), ) \
    CORE(ROW, int, glXMakeCurrentReadSGI, (layer_handle display, unsigned long draw, unsigned long read, layer_handle context), (display, draw, read, context), )

/* The layer calls these, but does not hook them. */
#define LAYER_CALLED(ROW) \
    LAYER_VERTEX_CALLED(ROW) \
    CORE(ROW, unsigned, eglQueryAPI, (void), , ) \
    CORE(ROW, int32_t, eglGetError, (void), , ) \
    CORE(ROW, const char *, eglQueryString, (layer_handle display, int32_t name), , ) \
    CORE(ROW, unsigned, eglQuerySurface, (layer_handle display, layer_handle surface, int32_t name, int32_t *value), , ) \
    CORE(ROW, void, glXQueryDrawable, (layer_handle display, unsigned long drawable, int name, int *value), , ) \
    CORE(ROW, void, glActiveTexture, (GLenum unit), , ) \
    CORE(ROW, void, glAttachShader, (GLuint program, GLuint shader), , ) \
    CORE(ROW, void, glBindSampler, (GLuint unit, GLuint sampler), , ) \
    CORE(ROW, GLuint, glCreateShader, (GLenum stage), , ) \
    CORE(ROW, void, glDeleteProgram, (GLuint program), , ) \
    CORE(ROW, void, glDeleteShader, (GLuint shader), , ) \
    CORE(ROW, void, glDetachShader, (GLuint program, GLuint shader), , ) \
    CORE(ROW, void, glFrontFace, (GLenum winding), , ) \
    CORE(ROW, void, glGetAttachedShaders, (GLuint program, GLsizei size, GLsizei *count, GLuint *shaders), , ) \
    CORE(ROW, void, glGetBufferSubData, (GLenum target, GLintptr offset, GLsizeiptr size, void *data), , ) \
    CORE(ROW, void, glGetFramebufferAttachmentParameteriv, (GLenum target, GLenum point, GLenum name, GLint *value), , ) \
    CORE(ROW, void, glGetRenderbufferParameteriv, (GLenum target, GLenum name, GLint *value), , ) \
    CORE(ROW, void, glGetTexLevelParameteriv, (GLenum target, GLint level, GLenum name, GLint *value), , ) \
    CORE(ROW, void, glGetShaderiv, (GLuint shader, GLenum name, GLint *value), , ) \
    CORE(ROW, void, glGetShaderSource, (GLuint shader, GLsizei size, GLsizei *length, GLchar *text), , ) \
    CORE(ROW, void, glGetUniformiv, (GLuint program, GLint location, GLint *values), , ) \
    EXT_OES(ROW, GLboolean, glIsEnabledi, (GLenum name, GLuint index), , ) \
    CORE(ROW, GLboolean, glIsEnabledIndexedEXT, (GLenum name, GLuint index), , ) \
    CORE(ROW, GLboolean, glIsProgram, (GLuint program), , ) \
    CORE(ROW, GLboolean, glIsShader, (GLuint shader), , ) \
    EXT(ROW, void, glProgramParameteri, (GLuint program, GLenum name, GLint value), , ) \
    CORE(ROW, void, glShaderSource, (GLuint shader, GLsizei count, const GLchar *const *strings, const GLint *lengths), , ) \
    CORE(ROW, GLboolean, glUnmapBuffer, (GLenum target), , )

#define LAYER_HOOKED(ROW) \
    LAYER_HANDLED(ROW) LAYER_HANDLED_OF_LINK(ROW) LAYER_OF_LINK(ROW) \
    LAYER_QUERIES(ROW) LAYER_INDEXED_QUERIES(ROW) LAYER_DRAWS(ROW) \
    LAYER_CONTENT_CHANGES(ROW) LAYER_PIXEL_DRAWS(ROW) LAYER_TARGET_CHANGES(ROW) \
    LAYER_ATTACHMENTS(ROW) LAYER_ALLOCATIONS(ROW) LAYER_WRITTEN_OUT(ROW)
#define LAYER_ENTRY_POINTS(ROW) LAYER_HOOKED(ROW) LAYER_CALLED(ROW)

#define LAYER_EXPORT __attribute__((visibility("default")))
#define LAYER_UNPACK(...) __VA_ARGS__

/* ISO C does not let a function return the value of a void call. */
#define LAYER_RETURN_void
#define LAYER_RETURN_GLboolean return
#define LAYER_RETURN_GLenum return
#define LAYER_RETURN_GLint return
#define LAYER_RETURN_GLuint return
#define LAYER_RETURN_GLstring return
#define LAYER_RETURN_GLmapping return
#define LAYER_RETURN_int return
#define LAYER_RETURN_unsigned return
#define LAYER_RETURN_layer_function return
#define LAYER_RETURN_layer_handle return

// NOLINTBEGIN(bugprone-macro-parentheses): these are types and parameter lists
#define LAYER_TYPE(suffix, result, name, parameters, ...) typedef result name##suffix##_type parameters;
#define LAYER_ID(suffix, result, name, ...) LAYER_ID_##name##suffix,
#define LAYER_PROTOTYPE(suffix, result, name, parameters, ...) result layer_hook_##name##suffix parameters;
#define LAYER_ONE(...) +1
#define LAYER_HANDLER(suffix, result, name, parameters, ...) \
    result layer_##name(layer_context *context, name##_type *next, LAYER_UNPACK parameters);
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

typedef struct layer_context layer_context;

typedef enum layer_id {
    LAYER_ENTRY_POINTS(LAYER_ID) LAYER_ID_COUNT
} layer_id;

/* The hooked functions have the first ids. */
enum {
    LAYER_HOOK_COUNT = 0 LAYER_HOOKED(LAYER_ONE)
};

LAYER_ENTRY_POINTS(LAYER_TYPE)
LAYER_HOOKED(LAYER_PROTOTYPE)
LAYER_HANDLED(LAYER_HANDLER)
LAYER_HANDLED_OF_LINK(LAYER_HANDLER)

#endif
