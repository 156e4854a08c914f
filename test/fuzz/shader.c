/* Any bytes as a .shader file and as commands. What is read must also survive a round trip. */
#include <slblend.h>
#include <stdlib.h>

static void exercise(slb_shader *shader)
{
    slb_error warnings[3];
    const slb_pass *pass;
    if (!shader)
        return;
    slb_shader_lint(shader, NULL, 0, warnings, 3);
    for (size_t i = 0; (pass = slb_shader_get_pass(shader, i)) != NULL; i++) {
        slb_state state;
        slb_state again;
        char text[2048];
        if (!slb_pass_resolve(pass, &(slb_value){"_A", 3}, 1, &state, warnings))
            continue;
        slb_state_format(&state, text, sizeof text);
        if (!slb_state_parse(&again, text, NULL) || !slb_state_equal(&state, &again))
            abort();
    }
    slb_shader_destroy(shader);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    slb_error error;
    exercise(slb_shader_parse((const char *)data, size, &error));
    exercise(slb_shader_parse_commands((const char *)data, size, &error));
    return 0;
}
