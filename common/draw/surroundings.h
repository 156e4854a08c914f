/* The surroundings are the context's other state that a draw depends on, or must put back. */
#ifndef SLBI_SURROUNDINGS_H
#define SLBI_SURROUNDINGS_H

#include "common/draw/framebuffer.h"

/* The parts of the surroundings. Most draws need only some. */
typedef enum slbi_need {
    SLBI_NEEDS_UNIT = 1 << 0,
    SLBI_NEEDS_READING = 1 << 1,
    SLBI_NEEDS_VIEWPORT = 1 << 2,
    SLBI_NEEDS_LATER_STAGES = 1 << 3,
    SLBI_NEEDS_FEEDBACK = 1 << 4,
    SLBI_NEEDS_ALL = (1 << 5) - 1
} slbi_need;

enum {
    SLBI_TRANSFER_COUNT = 9
};

typedef struct slbi_surroundings {
    /* SLBI_NEEDS_UNIT */
    unsigned active_texture; /* as glActiveTexture takes it */
    /* SLBI_NEEDS_READING */
    unsigned read_framebuffer;
    unsigned read_buffer;                 /* of the draw framebuffer */
    float transfers[SLBI_TRANSFER_COUNT]; /* the settings of glPixelTransfer */
    uint16_t changed_transfers;           /* a bit for each that is not at its default */
    bool scissors;                        /* asked only where a copy is a blit */
    /* SLBI_NEEDS_VIEWPORT */
    slb_rect viewport;
    bool flips_clip_space;
    /* SLBI_NEEDS_LATER_STAGES: something after the shader uses or changes alpha. */
    bool has_later_stage;
    /* SLBI_NEEDS_FEEDBACK: transform feedback is active and not paused. */
    bool feeds_back;
} slbi_surroundings;

/* Asks GL for the parts in `needs`, a sum of slbi_need. The other parts are left zero. */
slbi_surroundings slbi_surroundings_ask(const slb_tracker *tracker,
                                        const slbi_framebuffer *framebuffer, unsigned needs);

bool slbi_feeds_back(const slb_tracker *tracker);

/* Whether the current program could be made current again. A deleted or unlinked one cannot. */
bool slbi_can_use_again(const slbi_gl *gl, unsigned program);

/* OpenGL 3 may have transform feedback without the query that tells whether it is active. */
bool slbi_may_feed_back_unseen(const slb_tracker *tracker);

/*
 * Calls glUseProgram for a program that is not current. Returns false if unseen transform feedback
 * made that fail, and then clears the error.
 */
bool slbi_try_program(const slb_tracker *tracker, unsigned name);

/* Sets glPixelTransfer to its defaults, or back to what the caller had. */
void slbi_set_transfers(const slb_tracker *tracker, const slbi_surroundings *around,
                        bool to_defaults);

#endif
