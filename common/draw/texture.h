/* The textures that destinations are copied into, and their units. Only an allocation asks GL. */
#ifndef SLBI_TEXTURE_H
#define SLBI_TEXTURE_H

#include "common/draw/surroundings.h"
#include "common/draw/texture_format.h"

enum {
    /*
     * Each target keeps textures of this many formats, so that switching among a few framebuffers
     * allocates nothing.
     */
    SLBI_KEPT_FORMATS = 6
};

typedef struct slbi_texture {
    unsigned name; /* 0 where there is none */
    slbi_texture_format format;
} slbi_texture;

typedef struct slbi_copies {
    uint16_t units[SLB_MAX_TARGETS];
    slbi_texture textures[SLB_MAX_TARGETS][SLBI_KEPT_FORMATS]; /* the latest first */
    unsigned blank;                                            /* one texel of transparent black */
    int width, height; /* of every copy, so that one coordinate serves every target */
    int largest;       /* GL_MAX_TEXTURE_SIZE */
    slb_rect area;     /* the framebuffer area that the textures hold, from texel (0, 0) on */
} slbi_copies;

/* Chooses the units, given slb_tracker_desc.texture_unit. Returns false if there is no such unit.
 */
bool slbi_copies_start(slb_tracker *tracker, unsigned texture_unit);
void slbi_copies_release(slb_tracker *tracker);
/* Deletes the texture, if there is one. */
void slbi_discard_copy(const slb_tracker *tracker, slbi_texture *texture);

/* Makes the target's unit the active one, and binds its latest texture there. */
void slbi_bind_copy(const slb_tracker *tracker, unsigned target);
/* Makes target 0's unit the active one, and binds the blank texture there. */
void slbi_bind_blank(const slb_tracker *tracker, const slbi_surroundings *around);

/* Makes every texture that is reserved from now on at least this large. */
void slbi_copies_grow(slb_tracker *tracker, int width, int height);

/*
 * Finds or makes the target's texture of this format, and binds it. Returns false if the driver
 * cannot allocate it.
 */
bool slbi_reserve_copy(slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                       const slbi_surroundings *around, unsigned target,
                       slbi_texture_format format);

#endif
