# Writes each block of C or ShaderLab in the given pages into `folder`. The first block of C under the
# heading "A batch" of guide.md becomes guide.a-batch.1.inc.
FNR == 1 {
    page = tolower(FILENAME)
    sub(/.*\//, "", page)
    sub(/\.md$/, "", page)
}
/^```/ {
    if (fenced)
        close(out)
    fenced = !fenced
    out = ""
    if ($0 == "```c") {
        out = folder "/" page "." heading "." ++count[page, heading] ".inc"
        printf "#line %d \"%s\"\n", FNR + 1, FILENAME > out
    } else if ($0 == "```shaderlab") {
        out = folder "/" page "." heading ".shader"
    }
    next
}
# Most blocks are included in the body of a function, and clang-tidy looks at their indentation.
out { print "    " $0 > out }
!fenced && /^#/ {
    heading = tolower($0)
    gsub(/[^a-z0-9]+/, "-", heading)
    gsub(/^-|-$/, "", heading)
}
