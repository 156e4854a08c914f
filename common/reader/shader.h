/* A shader as it is kept: for each pass the commands in force, and the properties by name. */
#ifndef SLBI_SHADER_H
#define SLBI_SHADER_H

#include "common/reader/draft.h"

typedef struct slbi_property {
    const char *name;
    uint32_t name_length;
    float default_value;
    uint32_t position; /* if a name is declared twice, the lowest position counts */
    uint8_t used_by;   /* a bit for each slb_command that reads it */
    bool declared;
    bool is_number;
} slbi_property;

typedef struct slbi_pass {
    slb_pass public; /* first, so that a pointer to it is a pointer to the whole */
    const slb_shader *shader;
    slbi_span name, light_mode;
    slb_place place;
    size_t first_command, command_count;
    bool names_target; /* even if only in a command that was overridden */
} slbi_pass;

typedef struct slbi_use_pass {
    slbi_span name;
    unsigned subshader, line;
} slbi_use_pass;

/* A warning that holds whatever the properties' values. */
typedef struct slbi_remark {
    slb_code code;
    slb_place place;
    const char *command; /* static */
} slbi_remark;

/* While it is being read, its names point into the text; slbi_shader_bind copies them. */
struct slb_shader {
    slb_shader_info info;
    slbi_span name, fallback;
    slbi_pass *passes;
    slbi_use_pass *use_passes;
    slb_use_pass *public_use_passes; /* made by slbi_shader_bind */
    slbi_command *commands;
    size_t command_count;
    slbi_property *properties;
    size_t property_count;
    slbi_remark *remarks;
    size_t remark_count;
    char *strings;
};

/* These return false when out of memory. */
bool slbi_shader_add_property(slb_shader *shader, slbi_property property);
bool slbi_shader_add_command(slb_shader *shader, const slbi_command *command);
bool slbi_shader_add_pass(slb_shader *shader, const slbi_pass *pass);
bool slbi_shader_add_use_pass(slb_shader *shader, slbi_use_pass use);
bool slbi_shader_add_remark(slb_shader *shader, slbi_remark remark);
/* Links operands to their properties, and copies all names, so that the text may be freed. */
bool slbi_shader_bind(slb_shader *shader);

/* For a bound shader. NULL if there is none. */
slbi_property *slbi_shader_find_property(const slb_shader *shader, slbi_span name);

/* NULL if `values` has none for the property. */
const slb_value *slbi_find_value(const slb_value *values, size_t count, const char *property);

bool slbi_pass_draft(const slbi_pass *pass, const slb_value *values, size_t value_count,
                     slbi_draft *out, slb_error *error);

#endif
