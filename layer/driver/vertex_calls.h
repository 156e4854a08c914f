/* The rows of entry_points.h for buffers and vertex arrays. */
#ifndef LAYER_VERTEX_CALLS_H
#define LAYER_VERTEX_CALLS_H

typedef void *GLmapping;

// clang-format off
#define LAYER_VERTEX_HANDLED(ROW) \
    ARB(ROW, void, glGenBuffers, (GLsizei count, GLuint *names), (count, names), ) \
    CORE(ROW, void, glCreateBuffers, (GLsizei count, GLuint *names), (count, names), ) \
    CORE(ROW, void, glDeleteBuffers, (GLsizei count, const GLuint *names), (count, names), ) \
    ARB(ROW, void, glBindBuffer, (GLenum target, GLuint name), (target, name), ) \
    CORE(ROW, void, glBufferData, (GLenum target, GLsizeiptr size, const void *data, GLenum usage), (target, size, data, usage), ) \
    CORE(ROW, void, glBufferSubData, (GLenum target, GLintptr offset, GLsizeiptr size, const void *data), (target, offset, size, data), ) \
    OES(ROW, GLmapping, glMapBuffer, (GLenum target, GLenum access), (target, access), ) \
    EXT(ROW, GLmapping, glMapBufferRange, (GLenum target, GLintptr offset, GLsizeiptr size, GLbitfield access), (target, offset, size, access), ) \
    OES(ROW, void, glBindVertexArray, (GLuint array), (array), ) \
    CORE(ROW, void, glBindVertexBuffer, (GLuint binding, GLuint name, GLintptr offset, GLsizei stride), (binding, name, offset, stride), ) \
    ARB(ROW, void, glVertexAttribPointer, (GLuint index, GLint size, GLenum type, GLboolean is_normalized, GLsizei stride, const void *pointer), (index, size, type, is_normalized, stride, pointer), ) \
    EXT(ROW, void, glVertexAttribIPointer, (GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer), (index, size, type, stride, pointer), )

#define LAYER_VERTEX_CALLED(ROW) \
    CORE(ROW, void, glGetBufferParameteriv, (GLenum target, GLenum name, GLint *value), , ) \
    CORE(ROW, void, glGetUniformfv, (GLuint program, GLint location, GLfloat *values), , ) \
    CORE(ROW, void, glGetVertexAttribfv, (GLuint index, GLenum name, GLfloat *values), , ) \
    CORE(ROW, void, glGetVertexAttribiv, (GLuint index, GLenum name, GLint *values), , ) \
    CORE(ROW, void, glGetVertexAttribPointerv, (GLuint index, GLenum name, void **pointer), , ) \
    CORE(ROW, GLboolean, glIsBuffer, (GLuint name), , ) \
    CORE(ROW, void, glUniform2i, (GLint location, GLint x, GLint y), , )
// clang-format on

/* The tokens that OpenGL ES 3.2 lacks. */
#define GL_CLIP_ORIGIN 0x935C
#define GL_CONSERVATIVE_RASTERIZATION_INTEL 0x83FE
#define GL_CONSERVATIVE_RASTERIZATION_NV 0x9346
#define GL_DOUBLE 0x140A
#define GL_FILL 0x1B02
#define GL_HALF_FLOAT_OES 0x8D61
#define GL_POLYGON_MODE 0x0B40
#define GL_POLYGON_SMOOTH 0x0B41
#define GL_PROGRAM_POINT_SIZE 0x8642
#define GL_PROVOKING_VERTEX 0x8E4F
#define GL_UPPER_LEFT 0x8CA2

#endif
