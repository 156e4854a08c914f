#include "layer/objects/prefix.h"

#include <stdio.h>

char *layer_exchange_prefixes(char *text)
{
    for (char *at = text; at && (at = strstr(at, "sl")); at += 2)
        if ((at[2] == 'b' || at[2] == 'l') && at[3] == '_')
            at[2] = at[2] == 'b' ? 'l' : 'b';
    return text;
}

slbi_added_name layer_exchanged_name(const char *name)
{
    slbi_added_name copy;
    snprintf(copy.text, sizeof copy.text, "%s", name);
    layer_exchange_prefixes(copy.text);
    return copy;
}

GLint layer_added_location(GLuint program, const char *name)
{
    return DRIVER(glGetUniformLocation)(program, layer_exchanged_name(name).text);
}

static void get_active_uniform(GLuint program, GLuint index, GLsizei size, GLsizei *length,
                               GLint *count, GLenum *type, GLchar *name)
{
    DRIVER(glGetActiveUniform)(program, index, size, length, count, type, name);
    layer_exchange_prefixes(name);
}

void *layer_find_for_tracker(const char *name)
{
    if (strcmp(name, "glGetUniformLocation") == 0)
        return layer_address_of((layer_function)layer_added_location);
    if (strcmp(name, "glGetActiveUniform") == 0)
        return layer_address_of((layer_function)get_active_uniform);
    /* A shader's source is the application's, and not what was compiled. */
    return strcmp(name, "glGetShaderSource") == 0 ? NULL : layer_driver_find(name);
}
