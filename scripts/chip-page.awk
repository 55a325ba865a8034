# Usage: vfdsim limits ID | awk -f chip-page.awk - PAGE
# Prints PAGE with each part between <!-- NAME --> and <!-- end --> written anew from the listing.
# The page itself says what each limit measures, in the second column of its row.

function trim(text) {
    gsub(/^ +| +$/, "", text)
    return text
}

function cell(from, width,    text) {
    text = trim(substr($0, from, width))
    return text == "-" ? "" : text
}

function complain(text) {
    print FILENAME ": " text >"/dev/stderr"
    failed = 1
}

function take_limit(    supply, source) {
    if (cell(21, 7) == "warning" && cell(29, 9) == "")
        return
    supply = cell(55, 6)
    source = cell(63, 999)
    if (table == "")
        table = substr(source, 1, index(source, ": ") - 1)
    if (index(source, table ": ") == 1)
        source = substr(source, length(table) + 3)
    names[++limits] = $1 (supply == "" ? "" : supply ~ /^</ ? ", below 4.5 V" : ", from 4.5 V up")
    symbols[limits] = $1
    figures[limits] = cell(29, 9) " | " cell(39, 5) " | " cell(45, 8) " | " source
}

function take_figure(    cells) {
    sub(/ C  /, " °C  ")
    gsub(/\/C /, "/°C ")
    gsub(/ C\/W/, " °C/W")
    gsub(/ ohm/, " Ω")
    split($0, cells, /  +/)
    parts["electrical"] = parts["electrical"] "| " cells[1] " | " cells[2] " | " cells[3] " |\n"
}

function timing(    i, text) {
    text = "Times are in ns. The last column is the row of the datasheet's \"" table "\",\n" \
        "unless it names another place.\n\n" \
        "| limit | what is measured | min | typ | max | in the datasheet |\n|---|---|--:|--:|--:|---|\n"
    for (i = 1; i <= limits; i++) {
        if (!(symbols[i] in meanings))
            complain("add a row that says what " symbols[i] " measures")
        text = text "| " names[i] " | " meanings[symbols[i]] " | " figures[i] " |\n"
    }
    return text
}

NR == FNR {
    if ($0 == "")
        next
    if ($1 == "limit" || $1 == "electrical") {
        section = $1
        parts["electrical"] = "| what | figure | in the datasheet |\n|---|---|---|\n"
    } else if (sub(/^pins in /, "")) {
        parts["packages"] = parts["packages"] (section == "pins" ? "\n" : "") \
            "| pin in " $0 " | name |\n|---|---|\n"
        section = "pins"
    } else if (section == "limit") {
        take_limit()
    } else if (section == "electrical") {
        take_figure()
    } else if (section == "pins") {
        parts["packages"] = parts["packages"] "| " cell(1, 19) " | " cell(21, 999) " |\n"
    }
    next
}

/^<!-- end -->$/ {
    printf "%s\n", part == "timing" ? timing() : parts[part]
    done[part] = 1
    part = ""
}

part != "" && split($0, row, / *\| */) > 3 {
    sub(/,.*/, "", row[2])
    if (!(row[2] in meanings))
        meanings[row[2]] = row[3]
}

part == "" { print }

/^<!-- (timing|electrical|packages) -->$/ { part = $2 }

END {
    parts["timing"] = ""
    for (name in parts)
        if (!(name in done))
            complain("there is no part <!-- " name " -->")
    exit failed
}
