#!/bin/sh
# Prints what the library $2 adds to a program for the target $1, and fails over 32 KiB.
set -eu
target=$1
library=$2
program=$(dirname "$library")/size

weigh() {
    "$target-gcc" -Os -Iinclude "$@" test/embedded/size.c "$library" -lm -o "$program"
    "$target-size" "$program" | awk 'NR == 2 { print $4 }'
}

collected=$(($(weigh -Wl,--gc-sections) - $(weigh -Wl,--gc-sections -DWITHOUT_SLBLEND)))
plain=$(($(weigh) - $(weigh -DWITHOUT_SLBLEND)))
echo "On $target at -Os, parsing, applying and emulating add $collected bytes" \
    "($plain without --gc-sections); the limit is 32768."
[ "$collected" -le 32768 ]
