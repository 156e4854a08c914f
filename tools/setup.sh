#!/bin/sh
# Installs the packages that are missing: those that building, running and testing need, or else
# those named as arguments.
set -eu

[ $# -gt 0 ] || set -- gcc libc6-dev make pkg-config \
    libepoxy-dev libegl-dev libgles-dev libgl1 libopengl0 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri \
    mesa-vulkan-drivers libjansson-dev libyaml-dev libpng-dev \
    libsdl2-dev libsdl2-ttf-dev libsdl2-image-dev libfontconfig-dev fonts-dejavu-core \
    check libpixman-1-dev xvfb xdotool locales

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so install your system's equivalents of:"
    echo "$*" | fold -s -w 78 | sed 's/^/  /'
    exec "${PKG_CONFIG:-pkg-config}" --print-errors --exists epoxy egl glesv2 'jansson >= 2.13' \
        yaml-0.1 libpng 'sdl2 >= 2.0.18' 'SDL2_ttf >= 2.0.18' SDL2_image fontconfig check pixman-1
fi

# apt runs only once at a time, and a parallel make may call this script from several rules.
exec 9< "$0"
flock 9

missing=
for package; do
    dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null |
        grep -qx installed || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing$missing"
sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing 9<&-
