#include "layer/drawing/units.h"

#include "layer/shaders/samplers.h"

static layer_unit read_unit(const layer_device *device, GLuint number)
{
    const GLenum active = (GLenum)layer_get_integer(GL_ACTIVE_TEXTURE);
    DRIVER(glActiveTexture)(GL_TEXTURE0 + number);
    const layer_unit unit = {
        .number = number,
        .texture = (GLuint)layer_get_integer(GL_TEXTURE_BINDING_2D),
        .sampler = device->has_samplers ? (GLuint)layer_get_integer(GL_SAMPLER_BINDING) : 0,
    };
    DRIVER(glActiveTexture)(active);
    return unit;
}

static void write_unit(const layer_device *device, layer_unit unit)
{
    const GLenum active = (GLenum)layer_get_integer(GL_ACTIVE_TEXTURE);
    DRIVER(glActiveTexture)(GL_TEXTURE0 + unit.number);
    DRIVER(glBindTexture)(GL_TEXTURE_2D, unit.texture);
    if (device->has_samplers)
        DRIVER(glBindSampler)(unit.number, unit.sampler);
    DRIVER(glActiveTexture)(active);
}

void layer_units_borrow(layer_context *context)
{
    const layer_device *device = &context->device;
    layer_pass *pass = &context->pass;
    pass->trackers_unit = read_unit(device, device->tracker_unit);
    pass->reading_unit = read_unit(device, layer_free_unit(device, pass->program.name));
}

void layer_units_place_copy(layer_context *context)
{
    const layer_device *device = &context->device;
    const layer_pass *pass = &context->pass;
    const GLuint bound = read_unit(device, device->tracker_unit).texture;
    if (bound != pass->trackers_unit.texture)
        context->copy_texture = bound;
    write_unit(device, pass->trackers_unit);
    write_unit(device, (layer_unit){pass->reading_unit.number, .texture = context->copy_texture});
    layer_point_sampler(pass->program, pass->reading_unit.number);
}

void layer_units_return(const layer_context *context)
{
    const layer_pass *pass = &context->pass;
    write_unit(&context->device, pass->reading_unit);
    layer_point_sampler(pass->program, pass->reading_unit.number);
}
