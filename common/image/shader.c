#include "common/image/shader.h"

#include "common/base/writer.h"
#include "common/glsl/dialect.h"
#include "common/glsl/prologue.h"

const char *const slbi_image_attributes[SLBI_IMAGE_ATTRIBUTES] = {"corner", "corner_tint"};

static void write_version(slbi_writer *out, unsigned version, bool is_es)
{
    slbi_writef(out, "#version %u%s\n", version, is_es && version >= 300 ? " es" : "");
}

/* A depth of one half is inside the clip volume under either mode of glClipControl. */
static void write_vertex(slbi_writer *out, bool is_modern)
{
    const char *varying = is_modern ? "out" : "varying";
    slbi_writef(out,
                "%s vec4 corner, corner_tint;\n"
                "%s vec2 texel;\n"
                "%s vec4 tint;\n"
                "void main() {\n"
                "    texel = corner.zw;\n"
                "    tint = corner_tint;\n"
                "    gl_Position = vec4(corner.xy, 0.5, 1.0);\n"
                "}\n",
                is_modern ? "in" : "attribute", varying, varying);
}

static void write_precision(slbi_writer *out, bool is_modern)
{
    /* A sampler is lowp by default, which would cut a float texture's range. */
    static const char high[] = "precision highp float;\nprecision highp sampler2D;\n";
    if (is_modern)
        slbi_write(out, high);
    else
        slbi_writef(out,
                    "#ifdef GL_FRAGMENT_PRECISION_HIGH\n%s#else\n"
                    "precision mediump float;\nprecision mediump sampler2D;\n#endif\n",
                    high);
}

static void write_fragment(slbi_writer *out, bool is_modern, unsigned steps)
{
    const bool is_curved = steps & SLBI_STEP_GAMMA;
    const char *varying = is_modern ? "in" : "varying";
    slbi_writef(out, "uniform sampler2D " SLBI_IMAGE_SAMPLER ";\n%s vec2 texel;\n%s vec4 tint;\n",
                varying, varying);
    slbi_write(out, is_modern ? "out vec4 result;\n" : "");
    if (is_curved)
        slbi_write_curves(out, "image");
    slbi_writef(out, "void main() {\n    vec4 c = %s(" SLBI_IMAGE_SAMPLER ", texel)%s;\n",
                is_modern ? "texture" : "texture2D", steps & SLBI_STEP_SWAP ? ".bgra" : "");
    slbi_write(out, steps & SLBI_STEP_OPAQUE ? "    c.a = 1.0;\n" : "");
    slbi_write(out, is_curved ? "    c.rgb = image_to_gamma(c.rgb);\n" : "");
    slbi_write(out, steps & SLBI_STEP_PREMULTIPLY ? "    c.rgb *= c.a;\n" : "");
    slbi_write(out, "    c *= tint;\n");
    slbi_write(out, steps & SLBI_STEP_UNCURVE ? "    c.rgb = image_to_linear(c.rgb);\n" : "");
    slbi_writef(out, "    %s = c;\n}\n", is_modern ? "result" : "gl_FragColor");
}

void slbi_image_shaders_write(slbi_image_shaders *out, unsigned version, bool is_es, unsigned steps)
{
    const bool is_modern = version >= slbi_dialect_of(is_es)->named_outputs;
    slbi_writer vertex = slbi_writer_on(out->vertex, sizeof out->vertex);
    slbi_writer fragment = slbi_writer_on(out->fragment, sizeof out->fragment);
    write_version(&vertex, version, is_es);
    write_vertex(&vertex, is_modern);
    write_version(&fragment, version, is_es);
    if (is_es)
        write_precision(&fragment, is_modern);
    write_fragment(&fragment, is_modern, steps);
}
