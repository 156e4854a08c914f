/* What the layer holds for each context, and which context is current. */
#ifndef LAYER_CONTEXT_H
#define LAYER_CONTEXT_H

#include "common/draw/draw.h"
#include "layer/objects/device.h"
#include "layer/objects/group.h"

typedef enum layer_system {
    LAYER_EGL,
    LAYER_GLX
} layer_system;

/* What a context was made current with: a surface of EGL, a drawable of GLX, or neither. */
typedef struct layer_window {
    layer_handle display, surface;
    unsigned long drawable;
} layer_window;

/* What was last learnt of the draw framebuffer. The functions of targets.h maintain it. */
typedef struct layer_target {
    unsigned revision; /* changes whenever draws may go to other storage than before */
    bool is_known;
    GLuint framebuffer;
    layer_size size;
    GLint viewport[4];
} layer_target;

/* The state that the extension adds. All zero is its initial value. */
typedef struct layer_blending {
    uint8_t ops[LAYER_MOST_BUFFERS]; /* SLB_OP_ADD stands for any ordinary equation */
    bool is_incoherent;
} layer_blending;

/* One level of desktop GL's attribute stack. */
typedef struct layer_pushed {
    GLbitfield groups;
    layer_blending blending;
    GLuint list_base;
} layer_pushed;

/* A texture unit as the application left it. */
typedef struct layer_unit {
    GLuint number, texture, sampler;
} layer_unit;

/*
 * A pass is the layer's work on one draw call of the application's, from layer_draw_begin to
 * layer_draw_end. It includes the GL state that must be restored afterwards.
 */
typedef struct layer_pass {
    bool is_open, is_locked, has_snapshot, is_emulated, has_reach;
    layer_record record;
    slb_state state;
    slb_snapshot snapshot;
    uint32_t suspended; /* the buffers whose blending is off for the draw */
    layer_unit unit;
    slbi_draw draw;
    slbi_surroundings around;
    slb_rect reach;  /* the viewport within the scissor */
    slb_result told; /* the losses that have been reported */
    /* These are kept between draws, until target.revision differs from their own revision. */
    slbi_framebuffer framebuffer;
    unsigned framebuffer_revision;
    uint32_t draw_buffers; /* a bit for each draw buffer that is not GL_NONE */
    bool draws_to_several;
    unsigned draw_buffers_revision;
} layer_pass;

struct layer_context {
    bool watches_draws; /* one of the next two holds, and no display list is being compiled */
    bool has_equation;  /* some draw buffer has an advanced equation */
    bool uses_wrapped;  /* the current program has added uniforms, which other contexts may set */
    atomic_bool copy_serves; /* the last copy is of the whole target, and no barrier came since */
    bool follows_equations;  /* has_equation holds, or a display list is being compiled */
    bool copies_per_draw;
    layer_blending blending;
    GLenum error; /* glGetError returns this before the driver's error */
    layer_group *group;
    /* The current program when the layer last asked, and the group's revision at that time. */
    GLuint noticed_program;
    unsigned noticed_revision;
    GLuint pipeline; /* the bound pipeline, where GL cannot be asked for it */

    bool is_probed;
    slb_tracker *tracker; /* NULL where the extension cannot be added */
    layer_device device;
    bool owns_textures;
    char *extensions;

    layer_pass pass;
    layer_vertex_arrays vertex_arrays;
    layer_pushed pushed[32];
    layer_compiling compiling;
    GLuint list_base;

    layer_window window;
    layer_target target;
    layer_table attachments; /* the layer_image at each colour attachment of each framebuffer */

    layer_system system;
    layer_handle display, handle;
    unsigned holders; /* references, from the list of contexts and the thread where it is current */
    layer_context *next;
};

/* The initial-exec model lets a preloaded library reach a thread's variable without a call. */
#ifdef __GLIBC__
#define LAYER_THREAD_LOCAL __attribute__((tls_model("initial-exec"))) _Thread_local
#else
#define LAYER_THREAD_LOCAL _Thread_local
#endif
extern LAYER_THREAD_LOCAL layer_context *layer_current;

/* Returns whether the layer serves the current context. The first call probes the driver. */
bool layer_serves(layer_context *context);

/*
 * Updates watches_draws, has_equation and follows_equations. Call it after a change to the
 * equations, uses_wrapped or the display list mode.
 */
void layer_context_review(layer_context *context);

/* Returns `handle`, which may be NULL. */
layer_handle layer_context_created(layer_system system, layer_handle display, layer_handle handle,
                                   layer_handle shared);
void layer_context_made_current(layer_system system, layer_window window, layer_handle handle);
void layer_display_terminated(layer_handle display);

/* Call these before and after the driver's call that destroys a context. */
layer_context *layer_context_hold(layer_handle handle);
void layer_context_let_go(layer_context *context, bool is_destroyed);

#endif
