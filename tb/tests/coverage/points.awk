# Reads the RTL to learn where its ports are declared, then Verilator's coverage files. A point is
# covered if some instance in some run reached it; a toggle needs two changes, to have gone both ways.

FILENAME ~ /\.v$/ {
    if ($1 == "input" || $1 == "output")
        is_port[FILENAME ":" FNR] = 1
    next
}

/^C / {
    count = $NF
    sub(/' [0-9]+$/, "")
    split("", field)
    for (i = split($0, pairs, "\001"); i > 1; i--) {
        split(pairs[i], pair, "\002")
        field[pair[1]] = pair[2]
    }
    place = field["f"] ":" field["l"]
    kind = field["page"] ~ /^v_toggle/ ? "port toggles" : "lines"
    # An `if` with no `else` has a point for that branch, but no line behind it.
    if (kind == "lines" && field["o"] == "else" && !("S" in field))
        next
    if (place !~ /^rtl\// || (kind == "port toggles" && !(place in is_port)))
        next
    # Inside the display, a port is as wide as the largest tube needs.
    if (kind == "port toggles" && FILENAME ~ /\/display-[a-z]+\/coverage\.dat$/ && place !~ /vfd_display/)
        next
    point = place ":" field["n"] " " field["o"]
    kind_of[point] = kind
    # Verilator 5.006 has one point for a bit; later ones have one for each direction.
    if (count >= (kind == "lines" || field["o"] ~ /->/ ? 1 : 2))
        covered[point] = 1
}

END {
    for (point in kind_of) {
        total[kind_of[point]]++
        if (point in covered)
            reached[kind_of[point]]++
        else
            print "not covered: " point
    }
    split("lines,port toggles", kinds, ",")
    for (i = 1; i <= 2; i++) {
        printf "RTL %s: %d of %d\n", kinds[i], reached[kinds[i]], total[kinds[i]]
        if (!total[kinds[i]] || reached[kinds[i]] < total[kinds[i]])
            failed = 1
    }
    exit failed
}
