#!/bin/sh
# Checks what MinGW, with the prefix $1, built in the folder $2, and runs it under Wine.
set -eu

exported=$("$1-objdump" -p "$2/dll/libslblend.dll" |
    sed -n '/Ordinal\/Name Pointer/,/^$/s/^.*[0-9]\] //p' | sort)
promised=$(sed -n 's/^FUNCTION(\([a-z_]*\),.*/\1/p' test/install/interface.c | sort)
if [ "$exported" != "$promised" ]; then
    echo "These are in only one of the DLL and test/install/interface.c:"
    printf '%s\n' $exported $promised | sort | uniq -u
    exit 1
fi

# Wine would otherwise offer to download Mono and Gecko, and add entries to the desktop's menus.
export WINEPREFIX="$2/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
trap 'wineserver -k || true' EXIT
for kind in dll static; do
    echo "Windows, $kind:"
    timeout 600 wine "$2/$kind/operations.exe"
done
