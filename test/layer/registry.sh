#!/bin/sh
# Fails if Khronos's gl.xml has a call that draws, clears, attaches, allocates, sets an equation or
# compiles, and the layer that the argument names neither exports it nor has a reason below.
set -eu

kinds='Draw|Clear|Blit|Bitmap|Pixels$|Accum$|EvalMesh|Rect[sifdx]|Cover.*Path|Invalidate|Discard'
kinds="$kinds|Framebuffer|RenderbufferStorage|Tex(ture)?(Sub)?Image|Tex(ture)?Storage|CopyImage"
kinds="$kinds|EGLImage|Mipmap|Barrier|BlendEquation|Compile|Link|Binary|Specialize|Create.*Program"
kinds="$kinds|UseProgram(Object|$)|(Call|New|End|Delete)Lists?$|ListBase"
kinds="$kinds|Get(Boolean|Integer|Integer64|Float|Double|Fixed)(v|i_v|Indexedv)"

reasons() {
    sed '/^#/d' <<'END'
# They read, or make names or state that no draw's destination depends on.
^gl(Ext)?Get.*(Framebuffer|Image|BinarySource)
^gl(Is|ExtIs|Gen[FR]|Check|Readn?Pixels|CreateFramebuffers|CreateProgramPipelines)
^glClear(Color|Depth|Stencil|Index|Accum|(Named)?Buffer(Sub)?Data|PixelLocal)
^gl(StencilClearTag|InvalidateBuffer|MaxShaderCompilerThreads|ReleaseShaderCompiler)
ReadBuffer|Sample(Locations|Positions)|Foveation|PixelLocalStorageSize|(Fetch|ShadingRateImage)Barrier
# Nothing can be drawn into compressed or four-dimensional images, and sparse ones have no size.
Compressed|4DSGIS|SparseAMD
# A shader in SPIR-V has no blend_support qualifier, and glShaderBinary is followed.
^glSpecializeShader
# These belong to OpenGL ES 1, which has no shaders, or to its fixed-point numbers.
(x|xv|Fixedv)OES$|^glGetFixedv$|^glClearColorx|^glDrawTex.*OES$
^gl(BlendEquation(Separate)?|(Bind|Delete)?Framebuffer(s|Renderbuffer|Texture2D)?)OES$
^gl(RenderbufferStorage|GenerateMipmap)OES$
# Only NVIDIA's driver has these, and it has the extension.
Path.*NV$|Command.*NV$|Bindless.*NV$|^glDraw(Texture|VkImage)NV$|Multicast|NVX$|^glCreateShaderProgramEXT$
# No driver for Linux or Android has these.
ElementArray(APPLE|ATI)$|SUN$
END
}

exported=$(nm --dynamic --defined-only --just-symbols "$1")
wanted=$(sed -n 's,.*<proto.*<name>\(gl[^<]*\)</name>.*,\1,p' /usr/share/khronos-api/gl.xml |
    grep -E "$kinds" | grep -vE "$(reasons)")
missing=$(echo "$wanted" | grep -vxF "$exported" || true)
[ -z "$missing" ] || { echo "The layer does not follow:" $missing >&2 && exit 1; }
echo "The layer follows all $(echo "$wanted" | wc -l) calls of gl.xml that concern it"
