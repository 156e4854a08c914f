/* The GL functions that the library calls, and how they are loaded. */
#ifndef SLBI_FUNCTIONS_H
#define SLBI_FUNCTIONS_H

#include "common/caps/caps.h"

#ifdef _WIN32
#define SLBI_GL __stdcall
#else
#define SLBI_GL
#endif

typedef void(SLBI_GL *slbi_function)(void);

/* Each group is filled from the row that grants its feature, and stays NULL if none does. */
typedef struct slbi_gl {
    void(SLBI_GL *GetIntegerv)(unsigned name, int *values);
    void(SLBI_GL *Enable)(unsigned name);
    void(SLBI_GL *Disable)(unsigned name);
    void(SLBI_GL *ColorMask)(uint8_t r, uint8_t g, uint8_t b, uint8_t a);
    void(SLBI_GL *BlendFuncSeparate)(unsigned src, unsigned dst, unsigned src_a, unsigned dst_a);
    void(SLBI_GL *BlendEquation)(unsigned mode);
    void(SLBI_GL *BlendEquationSeparate)(unsigned rgb, unsigned alpha);

    void(SLBI_GL *Enablei)(unsigned name, unsigned target);
    void(SLBI_GL *Disablei)(unsigned name, unsigned target);
    uint8_t(SLBI_GL *IsEnabledi)(unsigned name, unsigned target);
    void(SLBI_GL *ColorMaski)(unsigned target, uint8_t r, uint8_t g, uint8_t b, uint8_t a);

    void(SLBI_GL *BlendFuncSeparatei)(unsigned target, unsigned src, unsigned dst, unsigned src_a,
                                      unsigned dst_a);
    void(SLBI_GL *BlendEquationi)(unsigned target, unsigned mode);
    void(SLBI_GL *BlendEquationSeparatei)(unsigned target, unsigned rgb, unsigned alpha);

    void(SLBI_GL *LogicOp)(unsigned op);
    void(SLBI_GL *BlendColor)(float r, float g, float b, float a);
    slbi_function BlendBarrierKHR;
    slbi_function FramebufferFetchBarrier;

    slbi_function BlendBarrierNV;
    void(SLBI_GL *BlendParameteriNV)(unsigned name, int value);

    void(SLBI_GL *GetFloatv)(unsigned name, float *values);
    void(SLBI_GL *GetIntegeri_v)(unsigned name, unsigned target, int *values);
    void(SLBI_GL *GetShaderPrecisionFormat)(unsigned shader_type, unsigned type, int *range,
                                            int *precision);

    unsigned(SLBI_GL *CreateShader)(unsigned type);
    void(SLBI_GL *ShaderSource)(unsigned shader, int count, const char *const *texts,
                                const int *lengths);
    void(SLBI_GL *CompileShader)(unsigned shader);
    void(SLBI_GL *GetShaderiv)(unsigned shader, unsigned name, int *value);
    void(SLBI_GL *DeleteShader)(unsigned shader);

    int(SLBI_GL *GetUniformLocation)(unsigned program, const char *name);
    void(SLBI_GL *Uniform1i)(int location, int value);
    void(SLBI_GL *Uniform4f)(int location, float x, float y, float z, float w);

    void(SLBI_GL *GenTextures)(int count, unsigned *textures);
    void(SLBI_GL *DeleteTextures)(int count, const unsigned *textures);
    void(SLBI_GL *ActiveTexture)(unsigned unit);
    void(SLBI_GL *BindTexture)(unsigned target, unsigned texture);
    void(SLBI_GL *TexParameteri)(unsigned target, unsigned name, int value);
    void(SLBI_GL *TexImage2D)(unsigned target, int level, int internal, int width, int height,
                              int border, unsigned layout, unsigned type, const void *pixels);
    void(SLBI_GL *CopyTexSubImage2D)(unsigned target, int level, int to_x, int to_y, int x, int y,
                                     int width, int height);

    void(SLBI_GL *BindFramebuffer)(unsigned target, unsigned framebuffer);
    void(SLBI_GL *GenFramebuffers)(int count, unsigned *framebuffers);
    void(SLBI_GL *DeleteFramebuffers)(int count, const unsigned *framebuffers);
    void(SLBI_GL *FramebufferTexture2D)(unsigned target, unsigned attachment,
                                        unsigned texture_target, unsigned texture, int level);

    void(SLBI_GL *BlitFramebuffer)(int x0, int y0, int x1, int y1, int to_x0, int to_y0, int to_x1,
                                   int to_y1, unsigned mask, unsigned filter);
    void(SLBI_GL *ReadBuffer)(unsigned buffer);
    void(SLBI_GL *BindBuffer)(unsigned target, unsigned buffer);
    void(SLBI_GL *BindSampler)(unsigned unit, unsigned sampler);
} slbi_gl;

/* A member's position in slbi_gl. */
#define SLBI_SLOT(member) (offsetof(slbi_gl, member) / sizeof(slbi_function))

typedef struct slbi_function_name {
    char text[48];
} slbi_function_name;

/* The entry point in a slot, by the name that its route gave it. */
slbi_function_name slbi_function_name_of(const slb_caps *caps, size_t slot);

typedef struct slbi_loader {
    void *(*get_proc)(const char *name);
    void *(*get_proc_with_user)(void *user, const char *name);
    void *user;
} slbi_loader;

/* The description's loader, or else the default one. */
bool slbi_loader_choose(slbi_loader *out, const slb_tracker_desc *desc, slb_error *error);
bool slbi_loader_default(slbi_loader *out, slb_error *error);

slbi_function slbi_load(const slbi_loader *loader, slbi_span name);
void slbi_load_granted(slbi_gl *gl, const slb_caps *caps, const slbi_loader *loader);

/* 0 if GL leaves the value alone. */
int slbi_get_integer(const slbi_gl *gl, unsigned name);

#endif
