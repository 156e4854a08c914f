#include "common/image/host.h"

#include "common/draw/knowledge.h"

static void turn_off(slbi_host *host, const slbi_gl *gl, unsigned name)
{
    if (host->switch_count == SLBI_MOST_SWITCHES || !gl->IsEnabled(name))
        return;
    gl->Disable(name);
    host->switches[host->switch_count++] = (uint16_t)name;
}

static void turn_switches_off(slbi_host *host, const slb_tracker *tracker)
{
    const slb_caps *caps = &tracker->caps;
    const bool is_desktop = !slbi_is_es(caps);
    const struct {
        uint16_t name;
        bool exists;
    } switches[] = {
        {GL_CULL_FACE, true},
        {GL_DEPTH_TEST, true},
        {GL_RASTERIZER_DISCARD, caps->version >= 30},
        {GL_ALPHA_TEST, is_desktop ? caps->is_compatibility : slbi_has(caps, SLBI_CAP_ALPHA_TEST)},
        {GL_POLYGON_SMOOTH, is_desktop},
        {GL_POLYGON_STIPPLE, caps->is_compatibility},
        {GL_SAMPLE_COVERAGE, true},
        {GL_SAMPLE_MASK, caps->version >= (is_desktop ? 32 : 31)},
        {GL_SAMPLE_ALPHA_TO_ONE, slbi_has(caps, SLBI_CAP_ALPHA_TO_ONE)},
    };
    for (size_t i = 0; i < SLBI_COUNT(switches); i++)
        if (switches[i].exists)
            turn_off(host, &tracker->gl, switches[i].name);
    for (unsigned i = 0; i < tracker->drawer->images.studio->clip_distances; i++)
        turn_off(host, &tracker->gl, GL_CLIP_DISTANCE0 + i);
}

static bool fills(const slbi_host *host)
{
    return host->polygon_modes[0] == GL_FILL && host->polygon_modes[1] == GL_FILL;
}

static void fill_polygons(slbi_host *host, const slb_tracker *tracker)
{
    int *modes = host->polygon_modes;
    modes[0] = GL_FILL;
    if (slbi_has(&tracker->caps, SLBI_CAP_POLYGON_MODE))
        tracker->gl.GetIntegerv(GL_POLYGON_MODE, modes);
    /* Only a compatibility profile has a mode for each face. */
    modes[1] = tracker->caps.is_compatibility ? modes[1] : modes[0];
    if (!fills(host))
        tracker->gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

static void put_polygon_modes_back(const slbi_host *host, const slbi_gl *gl)
{
    if (!fills(host))
        gl->PolygonMode(GL_FRONT_AND_BACK, (unsigned)host->polygon_modes[0]);
    if (host->polygon_modes[1] != host->polygon_modes[0])
        gl->PolygonMode(GL_BACK, (unsigned)host->polygon_modes[1]);
}

static void take_unit(slbi_host *host, const slb_tracker *tracker)
{
    const slbi_gl *gl = &tracker->gl;
    const unsigned unit = tracker->drawer->images.studio->unit;
    gl->ActiveTexture(GL_TEXTURE0 + unit);
    host->texture = (unsigned)slbi_get_integer(gl, GL_TEXTURE_BINDING_2D);
    if (!slbi_has(&tracker->caps, SLBI_CAP_SAMPLERS))
        return;
    host->sampler = (unsigned)slbi_get_integer(gl, GL_SAMPLER_BINDING);
    if (host->sampler)
        gl->BindSampler(unit, 0);
}

static bool has_viewports(const slb_tracker *tracker)
{
    return slbi_has(&tracker->caps, SLBI_CAP_VIEWPORT_ARRAY) &&
           slbi_has(&tracker->caps, SLBI_CAP_FLOAT_QUERY);
}

void slbi_set_viewport(const slb_tracker *tracker, slb_rect viewport)
{
    if (has_viewports(tracker))
        tracker->gl.ViewportIndexedfv(0, (float[]){(float)viewport.x, (float)viewport.y,
                                                   (float)viewport.width, (float)viewport.height});
    else
        tracker->gl.Viewport(viewport.x, viewport.y, viewport.width, viewport.height);
}

/* Another context may have deleted a bound object. Binding its name again would be an error. */
static void forget_deleted(slbi_host *host, const slbi_gl *gl)
{
    if (host->texture && !gl->IsTexture(host->texture))
        host->texture = 0;
    if (host->arrays.buffer && !gl->IsBuffer(host->arrays.buffer))
        host->arrays.buffer = 0;
}

slbi_obstacle slbi_host_set_aside(slbi_host *host, const slb_tracker *tracker,
                                  const slbi_surroundings *around)
{
    const slbi_gl *gl = &tracker->gl;
    *host = (slbi_host){.program = (unsigned)slbi_get_integer(gl, GL_CURRENT_PROGRAM),
                        .active_texture = around->active_texture,
                        .viewport = around->viewport};
    if (!slbi_can_use_again(gl, host->program))
        return SLBI_OBSTACLE_DOOMED_PROGRAM;
    if (around->feeds_back || (slbi_may_feed_back_unseen(tracker) && !slbi_try_program(tracker, 0)))
        return SLBI_OBSTACLE_FEEDBACK;
    if (has_viewports(tracker))
        gl->GetFloatv(GL_VIEWPORT, host->exact_viewport);
    turn_switches_off(host, tracker);
    fill_polygons(host, tracker);
    take_unit(host, tracker);
    slbi_vertices_begin(&tracker->drawer->images.studio->vertices, tracker, &host->arrays);
    if (!slbi_is_told(tracker))
        forget_deleted(host, gl);
    return SLBI_OBSTACLE_NONE;
}

void slbi_host_put_back(const slbi_host *host, const slb_tracker *tracker)
{
    const slbi_gl *gl = &tracker->gl;
    slbi_vertices_end(tracker, &host->arrays);
    gl->BindTexture(GL_TEXTURE_2D, host->texture);
    if (host->sampler)
        gl->BindSampler(tracker->drawer->images.studio->unit, host->sampler);
    gl->ActiveTexture(host->active_texture);
    put_polygon_modes_back(host, gl);
    for (size_t i = 0; i < host->switch_count; i++)
        gl->Enable(host->switches[i]);
    if (has_viewports(tracker))
        gl->ViewportIndexedfv(0, host->exact_viewport);
    else
        slbi_set_viewport(tracker, host->viewport);
    gl->UseProgram(host->program);
}
