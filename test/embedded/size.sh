#!/bin/sh
# Prints what the library $2 adds to a program for the target $1, and fails past the limits.
set -eu
target=$1
library=$2
program=$(dirname "$library")/size

weigh() {
    "$target-gcc" -Os -Iinclude "$@" test/embedded/size.c "$library" -lm -o "$program"
    "$target-size" "$program" | awk 'NR == 2 { print $4 }'
}

# Takes the program's macro, what it does, and its limit in KiB.
report() {
    collected=$(($(weigh -Wl,--gc-sections "-D$1") - $(weigh -Wl,--gc-sections)))
    plain=$(($(weigh "-D$1") - $(weigh)))
    echo "On $target at -Os, $2 adds $collected bytes ($plain without --gc-sections);" \
        "the limit is $(($3 * 1024))."
    [ "$collected" -le $(($3 * 1024)) ] || status=1
}

status=0
report APPLYING "creating a tracker and applying states" 24
report EMULATING "parsing, wrapping and emulating" 128
exit $status
