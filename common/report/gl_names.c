#include "common/report/gl_names.h"

#include <math.h>

#include "common/base/gl_tokens.h"
#include "common/state/vocabulary.h"

typedef struct token_name {
    uint16_t token;
    const char *name;
} token_name;

#define FACTOR(id, name, token) {(token), "GL_" #id},
#define OP(id, name, gl_name, token) {(token), #gl_name},
#define TOKEN(name) {name, #name},

// clang-format off
static const token_name factors[] = {SLBI_FACTORS(FACTOR) {0, NULL}};
static const token_name enums[] = {
    SLBI_OPS(OP)
    TOKEN(GL_BLEND) TOKEN(GL_BLEND_SRC_RGB) TOKEN(GL_BLEND_DST_RGB) TOKEN(GL_BLEND_SRC_ALPHA)
    TOKEN(GL_BLEND_DST_ALPHA) TOKEN(GL_BLEND_EQUATION_RGB) TOKEN(GL_BLEND_EQUATION_ALPHA)
    TOKEN(GL_BLEND_COLOR) TOKEN(GL_COLOR_WRITEMASK) TOKEN(GL_COLOR_LOGIC_OP) TOKEN(GL_LOGIC_OP_MODE)
    TOKEN(GL_SAMPLE_ALPHA_TO_COVERAGE) TOKEN(GL_BLEND_ADVANCED_COHERENT_KHR)
    TOKEN(GL_BLEND_PREMULTIPLIED_SRC_NV) TOKEN(GL_BLEND_OVERLAP_NV) TOKEN(GL_UNCORRELATED_NV)
    TOKEN(GL_TEXTURE_2D) TOKEN(GL_COLOR_BUFFER_BIT) TOKEN(GL_NEAREST)
    {0, NULL}
};
// clang-format on

static void write_token(slbi_writer *writer, const token_name *names, unsigned token)
{
    while (names->name && names->token != token)
        names++;
    if (names->name)
        slbi_write(writer, names->name);
    else
        slbi_writef(writer, "0x%04X", token);
}

/* printf would take the decimal point from the locale, and a comma separates arguments. */
static void write_real(slbi_writer *writer, double value)
{
    const double ten_thousandths = round(fabs(value) * 10000);
    slbi_writef(writer, "%s%.0f.%04.0f", value < 0 ? "-" : "", floor(ten_thousandths / 10000),
                fmod(ten_thousandths, 10000));
}

void slbi_write_gl_value(slbi_writer *writer, char type, double value)
{
    if (type == 'e' || type == 'f')
        write_token(writer, type == 'f' ? factors : enums, (unsigned)value);
    else if (type == 'b')
        slbi_write(writer, value != 0 ? "GL_TRUE" : "GL_FALSE");
    else if (type == 'r')
        write_real(writer, value);
    else
        slbi_writef(writer, "%.0f", value);
}
