/* GL's types and tokens. OpenGL ES 3.2 has nearly all that the layer needs of either API. */
#ifndef LAYER_GL_H
#define LAYER_GL_H

/* The library's tokens are an enum, so they must come before the macros of the same names. */
#include "common/base/gl_tokens.h"

#define GL_GLES_PROTOTYPES 0
#include <GLES3/gl32.h>

typedef double GLdouble;
typedef const GLubyte *GLstring;

#define GL_BLEND_ADVANCED_COHERENT_KHR 0x9285

/* The tokens that only desktop GL has. */
#define GL_2_BYTES 0x1407
#define GL_4_BYTES 0x1409
#define GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS 0x92C5
#define GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES 0x92C6
#define GL_ATTRIB_STACK_DEPTH 0x0BB0
#define GL_COLOR_LOGIC_OP 0x0BF2
#define GL_COMPILE 0x1300
#define GL_DOUBLEBUFFER 0x0C32
#define GL_LEFT 0x0406
#define GL_LIST_BIT 0x00020000
#define GL_MAX_ATTRIB_STACK_DEPTH 0x0D35
#define GL_POLYGON 0x0009
#define GL_PRIMITIVE_RESTART 0x8F9D
#define GL_PRIMITIVE_RESTART_INDEX 0x8F9E
#define GL_QUAD_STRIP 0x0008
#define GL_RIGHT 0x0407
#define GL_STEREO 0x0C33
#define GL_TEXTURE_1D 0x0DE0
#define GL_TEXTURE_1D_ARRAY 0x8C18
#define GL_TEXTURE_BINDING_1D 0x8068
#define GL_TEXTURE_BINDING_1D_ARRAY 0x8C1C
#define GL_TEXTURE_BINDING_RECTANGLE 0x84F6
#define GL_TEXTURE_RECTANGLE 0x84F5

#define LAYER_EXTENSION "GL_KHR_blend_equation_advanced"
/* An application may use slblend itself, so the layer's GLSL names have their own prefix. */
#define LAYER_PREFIX "sll"

#endif
