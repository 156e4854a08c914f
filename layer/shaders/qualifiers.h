/* Takes the extension out of a shader's text: its macro, its directive and its qualifiers. */
#ifndef LAYER_QUALIFIERS_H
#define LAYER_QUALIFIERS_H

#include "common/glsl/preprocess.h"
#include "layer/objects/device.h"

typedef struct layer_stripped {
    char *text; /* to be released with free */
    uint64_t ops;
    unsigned glsl_version;
} layer_stripped;

/* A quick search of the text. If it returns false, the shader needs no rewriting. */
bool layer_mentions_extension(const char *text);

/* Preprocesses as the driver's compiler would, with the extension's macro defined. */
bool layer_preprocess(slbi_glsl_unit *out, const layer_device *device, GLenum stage,
                      const char *text, slb_error *error);

/*
 * A qualifier that the specification does not allow stays, for the compiler to refuse. Returns
 * false if the text cannot be preprocessed.
 */
bool layer_strip(layer_stripped *out, const layer_device *device, GLenum stage, const char *text,
                 slb_error *error);

#endif
