#!/bin/sh
# Installs from the archive $1 and from a clone, removes each source tree, and uses what is left.
set -eu
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LIBGL_ALWAYS_SOFTWARE=1
export CFLAGS=-O0 # it builds eight times, and speed is not what it tries
unset MAKEFLAGS MAKELEVEL DISPLAY WAYLAND_DISPLAY
cd "$work"

quietly() {
    "$@" > log 2>&1 || { cat log; echo "failed: $*"; exit 1; }
}

use_cmake() {
    rm -rf user-build
    quietly cmake -S "$root/test/install/cmake" -B user-build "$@"
    quietly cmake --build user-build -j "$(nproc)"
    quietly user-build/user
}

use_library() {
    export PKG_CONFIG_PATH="$1/lib/pkgconfig" LD_LIBRARY_PATH="$1/lib"
    strict='-Wall -Wextra -Wpedantic -Werror'
    cc -std=c11 $strict "$root/test/install/user.c" $(pkg-config --cflags --libs slblend) -o user
    quietly ./user
    c++ -std=c++11 $strict -x c++ "$root/test/install/user.c" $(pkg-config --cflags --libs slblend) -o user
    quietly ./user
    cc "$root/test/install/user.c" $(pkg-config --cflags slblend) "$1/lib/libslblend.a" \
        $(pkg-config --static --libs slblend | sed 's/-lslblend//') -o user
    quietly ./user
    use_cmake -DWAY=package -DCMAKE_PREFIX_PATH="$1"
}

use_everything() {
    use_library "$1"
    readelf --dynamic "$1/lib/libslblend.so" | grep -q 'soname: \[libslblend.so.1\]'
    quietly "$1/bin/slblend" trace -e 'Blend One One'
    grep -q glBlendFuncSeparate log
    quietly env GALLIUM_DRIVER=softpipe "$1/bin/slblend" run -- "$1/bin/slblend" caps --json
    grep -q GL_KHR_blend_equation_advanced_coherent\" log
    quietly "$1/bin/slblend-demo" --scene glass --screenshot glass.png
    for program in slblend slblend-demo; do
        [ -z "$(groff -man -ww -z "$1/share/man/man1/$program.1" 2>&1)" ]
    done
}

echo "From the archive"
tar -xzf "$1"
quietly make -C slblend-* -j"$(nproc)" install PREFIX="$work/archive"
quietly make -C slblend-* install PREFIX=/usr DESTDIR="$work/staged here"
grep -qx 'prefix=/usr' "staged here/usr/lib/pkgconfig/slblend.pc"
quietly make -C slblend-* uninstall PREFIX=/usr DESTDIR="$work/staged here"
[ -z "$(find "staged here" ! -type d)" ]

echo "The library alone, with no other package to be found"
quietly make -C slblend-* -j"$(nproc)" install-lib PREFIX="$work/alone" PKG_CONFIG=false
quietly make -C slblend-* -j"$(nproc)" install-lib PREFIX="$work/embedded" PKG_CONFIG=false EMBEDDED=1

echo "The plain list of sources"
(cd slblend-* && cc -std=c11 -DSLB_GLES_ONLY -I. -Iinclude common/*/*.c es/*.c test/install/user.c -lm -o ../user)
quietly ./user

echo "CMake"
use_cmake -DWAY=subdirectory -DFROM="$(echo "$work"/slblend-*)"
use_cmake -DWAY=fetch -DFROM="$1" -DSLBLEND_GLES_ONLY=ON -DSLBLEND_EPOXY=OFF
quietly cmake -S slblend-* -B own-build -DCMAKE_INSTALL_PREFIX="$work/by-cmake"
quietly cmake --build own-build -j "$(nproc)" --target install
rm -rf slblend-* own-build
use_cmake -DWAY=package -DCMAKE_PREFIX_PATH="$work/by-cmake"
use_everything "$work/archive"
use_library "$work/alone"
use_library "$work/embedded"

echo "From a clone"
git clone --quiet "file://$root" clone
quietly make -C clone -j"$(nproc)" install PREFIX="$work/cloned"
rm -rf clone
use_everything "$work/cloned"
echo "Every installation works."
