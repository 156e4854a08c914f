#!/bin/sh
# Times a Qt page of text under the layer, against llvmpipe's own extension: bench_page.sh BUILD
set -eu
build=$1
pages=21
export LIBGL_ALWAYS_SOFTWARE=1 QT_QPA_PLATFORM=xcb QT_XCB_GL_INTEGRATION=xcb_egl
export QT_LOGGING_RULES=default.warning=false
hidden='-GL_KHR_blend_equation_advanced -GL_KHR_blend_equation_advanced_coherent'
hidden="$hidden -GL_ANDROID_extension_pack_es31a -GL_EXT_shader_framebuffer_fetch"
hidden="$hidden -GL_EXT_shader_framebuffer_fetch_non_coherent"

echo
echo 'A Qt page of 2,016 glyphs and 12 shapes in Multiply, by copy'
rm -f "$build/page.png"
"$build/layer-qt" --page 1 "$build/page.png" > /dev/null

# Mesa's OpenGL ES draws Qt's modes wrongly by itself, so desktop GL is the measure for all three.
measure() {
    name=$1 api=$2
    shift 2
    native=$("$build/layer-qt" --page $pages | sed -n 's/ ms a page//p')
    env MESA_EXTENSION_OVERRIDE="$hidden" "$@" "$build/slblend" run --verbose -- \
        "$build/layer-qt" $api --page $pages "$build/page.png" > "$build/page.log" 2>&1 ||
        { cat "$build/page.log"; exit 1; }
    awk -v name="$name" -v native="$native" -v pages=$pages '
        / ms a page/ { ratio = $1 / native }
        /copies made/ { copies = $NF / pages }
        END {
            printf "  => %s: %d copies, target 150: %s\n", name, copies, copies <= 150 ? "met" : "MISSED"
            printf "  => %s (%s ms a page with the extension): %.2fx, target 2x: %s\n", name, native,
                ratio, ratio <= 2 ? "met" : "MISSED"
        }' "$build/page.log"
}

measure 'desktop GL' ''
measure 'OpenGL ES 3' --gles
measure 'OpenGL ES 2.0' --gles MESA_GLES_VERSION_OVERRIDE=2.0
measure 'OpenGL ES 2.0 as Mali-400' --gles MESA_GLES_VERSION_OVERRIDE=2.0 force_gl_renderer=Mali400

# Each copy waits for llvmpipe's worker threads, and waking them is costly on a virtual machine.
export LP_NUM_THREADS=0
measure 'desktop GL, with no worker threads' ''
measure 'OpenGL ES 2.0, with no worker threads' --gles MESA_GLES_VERSION_OVERRIDE=2.0
