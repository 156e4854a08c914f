#include "demos/web/editor.h"

#include "tools/io/memory.h"

static bool show_error(const slb_error *error)
{
    show_notice(true, error->line, error->column, error->message);
    return false;
}

static void show_warnings(const slb_shader *shader)
{
    slb_error warnings[8];
    const size_t count = slb_shader_lint(shader, NULL, 0, warnings, COUNT(warnings));
    for (size_t i = 0; i < count; i++)
        show_notice(false, warnings[i].line, warnings[i].column, warnings[i].message);
}

/* The canvas is one buffer with one sample. */
static void show_limits(const slb_pass *pass, const slb_state *state)
{
    if (pass->draw_buffers > 1)
        show_notice(false, 0, 0, "the picture shows only target 0");
    if (slb_state_get_alpha_to_mask(state))
        show_notice(false, 0, 0, "AlphaToMask needs multisampling, which the picture lacks");
}

static bool draw_pass(picture *shown, const slb_shader *shader, size_t index)
{
    const size_t count = slb_shader_get_info(shader)->pass_count;
    if (count == 0)
        return show_error(&(slb_error){
            .message = "there are no passes here; those of UsePass and Fallback are not resolved"});
    for (size_t i = 0; i < count; i++)
        show_pass(slb_shader_get_pass(shader, i)->name);
    const slb_pass *pass = slb_shader_get_pass(shader, index < count ? index : count - 1);
    slb_state state;
    slb_error error;
    if (!slb_pass_resolve(pass, NULL, 0, &state, &error))
        return show_error(&error);
    char commands[2048];
    slb_state_format(&state, commands, sizeof commands);
    show_state(commands);
    show_warnings(shader);
    show_limits(pass, &state);
    picture_draw(shown, &state, true);
    return true;
}

bool editor_draw(picture *shown, const char *text, size_t size, size_t pass_index)
{
    slb_error error;
    slb_shader *shader = slb_shader_parse(text, size, &error);
    if (!shader && error.code == SLB_ERROR_NOT_A_SHADER)
        shader = slb_shader_parse_commands(text, size, &error);
    const bool drawn = shader ? draw_pass(shown, shader, pass_index) : show_error(&error);
    slb_shader_destroy(shader);
    return drawn;
}

void editor_draw_sample(picture *shown, const char *commands)
{
    slb_state state;
    if (slb_state_parse(&state, commands, NULL))
        picture_draw(shown, &state, false);
}
