/*
 * The equations, the coherent enable and the barrier. A driver that supports them gets these calls
 * too. Any other driver holds GL_FUNC_ADD in place of an advanced equation.
 */
#include "layer/unseen/blend.h"

#include "layer/objects/equations.h"
#include "layer/objects/errors.h"
#include "layer/objects/targets.h"
#include "layer/unseen/steps.h"

static GLenum for_driver(const layer_context *context, GLenum mode)
{
    return context->device.takes_equations || layer_op_of(mode) == SLB_OP_ADD ? mode : GL_FUNC_ADD;
}

/*
 * Returns whether the call can go straight to the driver, as all of most applications' calls can.
 * Advanced equations have higher tokens than ordinary ones.
 */
static bool is_plain(const layer_context *context, GLenum mode)
{
    return !context->follows_equations && mode < GL_MULTIPLY;
}

/*
 * Returns whether setting this equation may change the layer's state. If so, it saves any earlier
 * error, so that the driver's next error shows whether the call was valid.
 */
static bool concerns(layer_context *context, GLenum mode)
{
    if (is_plain(context, mode) || !layer_serves(context))
        return false;
    layer_keep_error(context);
    return true;
}

/*
 * Records the equation, unless the driver refused the call. Under GL_COMPILE the driver checks
 * nothing until the list runs, so `is_valid` decides.
 */
static void follow(layer_context *context, GLuint first, GLuint last, slb_op op, bool is_valid)
{
    if (context->compiling.mode == GL_COMPILE ? is_valid : !layer_keep_error(context))
        layer_follow(context, (layer_step){LAYER_SET_EQUATION, op, first, last});
}

static void follow_one(layer_context *context, GLuint first, GLuint last, GLenum mode)
{
    const slb_op op = layer_op_of(mode);
    follow(context, first, last, op, op != SLB_OP_ADD || layer_is_ordinary(mode));
}

static SLBI_NOINLINE void set_equation(layer_context *context, glBlendEquation_type *next,
                                       GLenum mode)
{
    const bool follows = concerns(context, mode);
    next(follows ? for_driver(context, mode) : mode);
    if (follows)
        follow_one(context, 0, LAYER_MOST_BUFFERS - 1, mode);
}

void layer_glBlendEquation(layer_context *context, glBlendEquation_type *next, GLenum mode)
{
    if (is_plain(context, mode))
        next(mode);
    else
        set_equation(context, next, mode);
}

void layer_glBlendEquationi(layer_context *context, glBlendEquationi_type *next, GLuint buffer,
                            GLenum mode)
{
    const bool follows = concerns(context, mode);
    next(buffer, follows ? for_driver(context, mode) : mode);
    if (follows)
        follow_one(context, buffer, buffer, mode);
}

void layer_glBlendEquationIndexedAMD(layer_context *context, glBlendEquationIndexedAMD_type *next,
                                     GLuint buffer, GLenum mode)
{
    layer_glBlendEquationi(context, next, buffer, mode);
}

/* Mesa keeps using an advanced equation if only glBlendEquationSeparate replaces it. */
static bool may_leave_drivers_equation(const layer_context *context)
{
    return context->device.takes_equations &&
           (context->blending.ops[0] != SLB_OP_ADD || context->compiling.mode != GL_NONE);
}

/* No driver accepts an advanced equation here, so the driver raises the error itself. */
void layer_glBlendEquationSeparate(layer_context *context, glBlendEquationSeparate_type *next,
                                   GLenum rgb, GLenum alpha)
{
    if (!concerns(context, GL_FUNC_ADD)) {
        next(rgb, alpha);
        return;
    }
    const bool is_valid = layer_is_ordinary(rgb) && layer_is_ordinary(alpha);
    if (is_valid && may_leave_drivers_equation(context))
        DRIVER(glBlendEquation)(GL_FUNC_ADD);
    next(rgb, alpha);
    follow(context, 0, LAYER_MOST_BUFFERS - 1, SLB_OP_ADD, is_valid);
}

void layer_glBlendEquationSeparatei(layer_context *context, glBlendEquationSeparatei_type *next,
                                    GLuint buffer, GLenum rgb, GLenum alpha)
{
    if (!concerns(context, GL_FUNC_ADD)) {
        next(buffer, rgb, alpha);
        return;
    }
    const bool is_valid = layer_is_ordinary(rgb) && layer_is_ordinary(alpha);
    if (buffer == 0 && is_valid && may_leave_drivers_equation(context) &&
        layer_is_at_least(&context->device, 40, 32))
        DRIVER(glBlendEquationi)(0, GL_FUNC_ADD);
    next(buffer, rgb, alpha);
    follow(context, buffer, buffer, SLB_OP_ADD, is_valid);
}

void layer_glBlendEquationSeparateIndexedAMD(layer_context *context,
                                             glBlendEquationSeparateIndexedAMD_type *next,
                                             GLuint buffer, GLenum rgb, GLenum alpha)
{
    layer_glBlendEquationSeparatei(context, next, buffer, rgb, alpha);
}

static bool is_coherent_enable(layer_context *context, GLenum name)
{
    return name == GL_BLEND_ADVANCED_COHERENT_KHR && layer_serves(context);
}

static SLBI_NOINLINE void set_coherence(layer_context *context, glEnable_type *next, bool on)
{
    if (layer_serves(context))
        layer_follow(context, (layer_step){LAYER_SET_COHERENCE, .value = on});
    if (!layer_serves(context) || context->device.is_coherent)
        next(GL_BLEND_ADVANCED_COHERENT_KHR);
}

static void set_enable(layer_context *context, glEnable_type *next, GLenum name, bool on)
{
    if (name == GL_BLEND_ADVANCED_COHERENT_KHR)
        set_coherence(context, next, on);
    else
        next(name);
}

void layer_glEnable(layer_context *context, glEnable_type *next, GLenum name)
{
    set_enable(context, next, name, true);
}

void layer_glDisable(layer_context *context, glDisable_type *next, GLenum name)
{
    set_enable(context, next, name, false);
}

GLboolean layer_glIsEnabled(layer_context *context, glIsEnabled_type *next, GLenum name)
{
    return is_coherent_enable(context, name) ? !context->blending.is_incoherent : next(name);
}

bool layer_answer_indexed(const layer_context *context, GLenum name, GLuint index, GLint *out)
{
    if ((name != GL_BLEND_EQUATION_RGB && name != GL_BLEND_EQUATION_ALPHA) ||
        index >= LAYER_MOST_BUFFERS || context->blending.ops[index] == SLB_OP_ADD)
        return false;
    *out = slbi_ops[context->blending.ops[index]].token;
    return true;
}

bool layer_answer(layer_context *context, GLenum name, GLint *out)
{
    if (is_coherent_enable(context, name))
        *out = !context->blending.is_incoherent;
    else if (name == GL_NUM_EXTENSIONS && layer_serves(context) && context->device.version >= 30)
        *out = layer_get_integer(name) + (GLint)context->device.added_count;
    else
        return layer_answer_indexed(context, name, 0, out);
    return true;
}

/* Returns false if the layer does not serve the context, so the call must go to the driver. */
static bool serve_barrier(layer_context *context)
{
    if (!context || !layer_serves(context))
        return false;
    layer_contents_changed(context);
    if (context->device.barrier)
        context->device.barrier();
    return true;
}

void layer_hook_glBlendBarrier(void)
{
    if (!serve_barrier(layer_current))
        DRIVER(glBlendBarrier)();
}

void layer_hook_glBlendBarrierKHR(void)
{
    if (!serve_barrier(layer_current))
        DRIVER(glBlendBarrierKHR)();
}
