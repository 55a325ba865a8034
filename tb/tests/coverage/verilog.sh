#!/usr/bin/env bash
# Fails unless the tests run every statement of tb/verilog that Icarus compiles. Verilator's coverage
# cannot measure this, since it has no x or z; Icarus can name each statement as it runs it.
set -euo pipefail
out=$(realpath -m "$BUILD/coverage/verilog")

rm -rf "$out" && mkdir -p "$out/bin" "$out/lines"
REAL_IVERILOG=$(command -v iverilog) REAL_VVP=$(command -v vvp)
export REAL_IVERILOG REAL_VVP LINES_DIR=$out/lines
cat >"$out/bin/iverilog" <<'END'
#!/usr/bin/env bash
exec "$REAL_IVERILOG" -pfileline=1 "$@"
END
# The tests call `vvp -n PROGRAM`. The program lists its files last, and names them by number.
cat >"$out/bin/vvp" <<'END'
#!/usr/bin/env bash
set -o pipefail
awk -F'"' 'FNR == NR { if (listing) name[n++] = $2; if (/^:file_names/) listing = 1; next }
    /%file_line/ { split($1, f, " "); print name[f[2]] ":" f[3] }' "$2" "$2" | sort -u >"$LINES_DIR/$$.all"
{ printf 'trace on\ncont\n' | "$REAL_VVP" -s "$2" 2>&1 >&3 |
    awk -F': ' '!seen[$1]++ { print $1 }' >"$LINES_DIR/$$.ran"; } 3>&1
END
chmod +x "$out"/bin/*
PATH=$out/bin:$PATH tb/tests/icarus/quick.sh "$out/work" >"$out/log" || { cat "$out/log" && false; }

lines() { cat "$out"/lines/*."$1" | grep '^tb/verilog/vfd_' | sort -u; }
comm -23 <(lines all) <(lines ran) >"$out/missed"
sed 's/^/not covered: /' "$out/missed"
missed=$(wc -l <"$out/missed")
total=$(lines all | wc -l)
echo "tb/verilog lines: $((total - missed)) of $total"
((total > 0 && missed == 0))
