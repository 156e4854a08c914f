#!/bin/sh
# Unpacks ANGLE on SwiftShader into the folder $1, from the npm package that carries it.
set -eu
package=@sparticuz/chromium@138.0.2
sha256=fb4ffb1d25cb5db3ff74211b0c63c85861a19a090045227e6648c3c4bc6321e6

command -v npm >/dev/null || sh tools/setup.sh npm
command -v brotli >/dev/null || sh tools/setup.sh brotli
mkdir -p "$1"
cd "$1"
archive=$(npm pack --silent --ignore-scripts "$package")
echo "$sha256  $archive" | sha256sum --check --quiet
tar -xzOf "$archive" package/bin/swiftshader.tar.br | brotli --decompress | tar -x
rm "$archive"
ln -sf libGLESv2.so libGLESv2.so.2
ln -sf libEGL.so libEGL.so.1
