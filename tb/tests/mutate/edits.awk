# Prints each small fault that can be written into a Verilog file: FILE, LINE, the faulty line, and a
# name for the fault that does not change when other lines do. Tabs part them.

BEGIN {
    OFS = "\t"
    count = split(" && : || , || : && , == : != , != : == , + : - , - : + , & : | , | : & , ^ : | , < : <= , > : >= ," \
                  " >= : > ,1'b0:1'b1,1'b1:1'b0", swaps, ",")
}

function plant(at, size, replacement,    before, faulty, name) {
    before = substr(code, 1, at - 1)
    # Inside brackets, a change is nearly always to a width.
    if (gsub(/\[/, "[", before) > gsub(/\]/, "]", before))
        return
    name = faulty = before replacement substr(code, at + size)
    gsub(/^ +| +$/, "", name)
    print FILENAME, FNR, faulty, name
}

# Declarations and the checks of parameters are left alone.
/^ *(input|output|parameter|reg|for|initial|`)/ || /begin : (bad|long|no|fast|short)_|unused/ { next }

{
    code = $0
    sub(/\/\/.*/, "", code)
    for (at = 1; at <= length(code); at++) {
        rest = substr(code, at)
        if (rest ~ /^![a-zA-Z(]/)
            plant(at, 1, "")
        if (rest ~ /^if \(/ && code !~ /begin :/)
            plant(at, 4, "if (0) if (")
        for (i = 1; i <= count; i++) {
            split(swaps[i], swap, ":")
            if (index(rest, swap[1]) == 1)
                plant(at, length(swap[1]), swap[2])
        }
    }
}
