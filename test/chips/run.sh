#!/bin/sh
# Runs the runner on a chip: test/chips/run.sh CHIP COMMAND [ARGUMENT]...
# `make chips` builds what it needs. PROGRAM names another program to run in its place.
set -eu
[ $# -gt 0 ] || { echo "Usage: $0 CHIP COMMAND [ARGUMENT]..." >&2; exit 2; }
built=$(realpath -m "$(dirname "$0")/../../build/chips")
[ -f "$built/arm64/runner" ] || { echo "$0: run \`make chips\` first" >&2; exit 2; }

export STAND_IN_CHIP="$1"
shift
# A shader from the cache is not compiled, and so neither counted nor complained of.
export MESA_SHADER_CACHE_DISABLE=true
# Behind Gallium's thread, a driver's messages do not reach GL_KHR_debug.
export GALLIUM_THREAD=0
# The page is drawn under the layer.
layer=
[ "${1:-}" != page ] || layer=libslblend-layer.so

case $STAND_IN_CHIP in
i9* | rv*)
    # Mesa tells the Radeon drivers apart by a PCI id, which the stand-in's node lacks.
    case $STAND_IN_CHIP in rv*) export MESA_LOADER_DRIVER_OVERRIDE=r300 ;; esac
    LD_PRELOAD=$built/native/libstand-in.so${layer:+:$built/native/$layer} \
        exec "${PROGRAM:-$built/native/runner}" "$@"
    ;;
*)
    root=$built/sysroot
    export LIBGL_DRIVERS_PATH="$root/usr/lib/aarch64-linux-gnu/dri"
    export __EGL_VENDOR_LIBRARY_FILENAMES="$root/usr/share/glvnd/egl_vendor.d/50_mesa.json"
    exec qemu-aarch64 -L "$root" \
        -E LD_PRELOAD="$built/arm64/libstand-in.so${layer:+:$built/arm64/$layer}" \
        -E LD_LIBRARY_PATH="$root/usr/lib/aarch64-linux-gnu:$root/lib/aarch64-linux-gnu" \
        "${PROGRAM:-$built/arm64/runner}" "$@"
    ;;
esac
