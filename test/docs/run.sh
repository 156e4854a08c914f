#!/bin/sh
# Builds app.c with the compile line that the manual prints, and runs it. The folder $1 holds the
# manual's blocks of code in blocks/, and an installed slblend in prefix/.
set -eu
line=$(sed -n 's/^    \(cc app\.c .*\)/\1/p' README.md docs/*.md | sort -u)
if [ "$(echo "$line" | grep -c .)" != 1 ]; then
    printf 'The manual must print one way to compile app.c, but has:\n%s\n' "$line"
    exit 1
fi

cp test/docs/app.c "$1"
cp "$1/blocks/guide.a-shader-file.shader" "$1/Glass.shader"
cd "$1"
export CPATH="$1/blocks" PKG_CONFIG_PATH="$1/prefix/lib/pkgconfig" LD_LIBRARY_PATH="$1/prefix/lib"
export SDL_VIDEODRIVER=offscreen LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=llvmpipe

sh -c "$line -std=c11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -MD -MF included"
for block in blocks/*.inc; do
    grep -qF "$block" included || { echo "test/docs/app.c does not include $block"; exit 1; }
done
echo "$line"
sh -c "$line"

# Each run takes away the best routes of the one before, down to the copy.
for disabled in '' advanced advanced,fetch; do
    echo "SLBLEND_DISABLE=$disabled ./app"
    SLBLEND_DISABLE=$disabled ./app
done
echo "The manual's $(ls blocks/*.inc | wc -l) blocks of C compile, and draw what they should."
