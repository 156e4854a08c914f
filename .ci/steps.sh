# Runs the steps of .ci/run two at a time, so that one fills the cores that the other leaves idle.

logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT
started=0

# A step's output is held back until it ends, so that the output of two steps does not mix.
run_step() {
    local name=$1 log=$logs/$started verdict=passed
    local TIMEFORMAT='%0R s, with %0U s of user and %0S s of system time'
    shift
    # Bash ignores `set -e` inside a condition, so the status is read afterwards.
    set +e
    { time (set -e; "$@"); } > "$log" 2>&1 < /dev/null
    [ $? = 0 ] || { verdict=FAILED; echo "$name" >> "$logs/failed"; }
    {
        flock 9
        printf '\n==== %s\n' "$name"
        sed '$d; /^\(CC\|CXX\|AR\|LD\) /d' "$log"
        printf '==== %s: %s in %s\n' "$name" "$verdict" "$(tail -n 1 "$log")"
    } 9> "$logs/lock"
}

# step NAME COMMAND [ARGUMENT]... starts the command as soon as there is room.
step() {
    while [ "$(jobs -pr | wc -l)" -ge 2 ]; do
        wait -n || true
    done
    echo "Starting after $SECONDS s: $1"
    started=$((started + 1))
    run_step "$@" &
}

# Waits for every step that has started, and exits if any of them has failed.
finish_steps() {
    wait
    if [ -e "$logs/failed" ]; then
        printf '\nThese steps failed:\n'
        cat "$logs/failed"
        exit 1
    fi
}
