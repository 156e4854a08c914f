#!/bin/sh
# The shared library $1 must export just the header's functions, and interface.c must hold each.
set -eu
exported=$(nm --dynamic --defined-only "$1" | awk '{ print $3 }' | sort)
declared=$(sed -n '/^typedef/!s/^[a-z].*[ *]\(slb_[a-z_]*\)(.*/\1/p' include/slblend.h | sort)
promised=$(sed -n 's/^FUNCTION(\([a-z_]*\),.*/\1/p' test/install/interface.c | sort)

if [ "$exported" != "$declared" ] || [ "$exported" != "$promised" ]; then
    echo "These are not in all of the library, slblend.h and interface.c:"
    printf '%s\n' $exported $declared $promised | sort | uniq -c | awk '$1 != 3 { print "  " $2 }'
    exit 1
fi
echo "The library exports the header's $(echo "$exported" | wc -l) functions, and nothing else."
