# Fails if a link in the given pages leads to no file, or to no heading of one of those pages.
function resolve(path,    resolved) {
    if (path == "")
        return FILENAME
    resolved = FILENAME
    sub(/[^\/]*$/, "", resolved)
    resolved = resolved path
    sub(/^[^\/]+\/\.\.\//, "", resolved)
    return resolved
}
/^```/ { fenced = !fenced }
fenced { next }
/^#/ {
    anchor = tolower($0)
    sub(/^#+ /, "", anchor)
    gsub(/[^a-z0-9_ -]/, "", anchor)
    gsub(/ /, "-", anchor)
    headings[FILENAME "#" anchor]
}
{
    for (rest = $0; match(rest, /(\]\(|src=")[^)" ]+/); rest = substr(rest, RSTART + RLENGTH)) {
        link = substr(rest, RSTART, RLENGTH)
        sub(/^(\]\(|src=")/, "", link)
        if (link ~ /^https?:/)
            continue
        has_anchor = split(link, parts, "#") > 1
        targets[++count] = resolve(parts[1]) (has_anchor ? "#" parts[2] : "")
        places[count] = FILENAME ":" FNR
    }
}
END {
    for (i = 1; i <= count; i++)
        if (targets[i] ~ /#/ ? !(targets[i] in headings) : system("test -e '" targets[i] "'")) {
            print places[i] ": there is no " targets[i]
            failed = 1
        }
    if (!failed)
        print "The manual's " count " links lead somewhere."
    exit failed
}
