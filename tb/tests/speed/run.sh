#!/usr/bin/env bash
# Runs one stimulus through vfdsim and its peers, and prints the ratios beside their targets.
set -euo pipefail

root=$PWD
here=$root/tb/tests/speed
vfdsim=$(realpath "$BUILD/vfdsim")
venv=$(realpath "$BUILD/venv/cocotb")
cd "$BUILD/bench"
trap 'rm -f small.vcd large.vcd small.fst out.vcd out.gtkw ./*.seconds' EXIT
missed=0

# measure FORMAT COMMAND...: GNU time's figures for it. Its output is left in `log`.
measure() {
    /usr/bin/time -o figures -f "$1" "${@:2}" >log
    cat figures
}

calc() { awk "BEGIN { print $1 }"; }

# Seconds of CPU time, user and system.
cpu() { calc "$(measure '%U + %S' "$@")"; }

least() { sort -g | sed -n 1p; }

best_of_3() { for _ in 1 2 3; do cpu "$@"; done | least; }

# row TEXT OURS THEIRS UNIT RATIO TARGET, where TARGET is a comparison such as '>= 50', or empty
row() {
    local verdict=
    if [[ $6 ]] && (($(calc "($5 $6)"))); then
        verdict=met
    elif [[ $6 ]]; then
        verdict=MISSED missed=1
    fi
    printf '%-42s %9.4g %9.4g %-10s %8.2f  %-7s %s\n' "$1" "$(calc "$2")" "$(calc "$3")" "$4" \
        "$(calc "$5")" "$6" "$verdict"
}

# icarus_rate EVENTS LIMITS
icarus_rate() {
    local seconds
    ./stimulus hex "$1" >stimulus.hex
    iverilog -g2005 -y "$root/rtl/chips" -y "$root/tb/verilog" -I "$root/rtl" -o icarus.vvp \
        -Picarus_bench.EVENTS="$1" -Picarus_bench.LIMITS="$2" "$here/icarus_bench.v"
    seconds=$(best_of_3 vvp -n icarus.vvp)
    grep -qx 'errors: 0' log
    calc "$1 / $seconds"
}

cocotb_rate() {
    ./stimulus hex 100000 >stimulus.hex
    "$venv/bin/python" -B "$here/cocotb_bench.py" "$root/rtl/chips/max6921.v" >log
    grep -q 'PASS=1 FAIL=0' log
    sed -n 's/^rate: //p' log
}

shopt -s inherit_errexit
printf '%-42s %9s %9s %-10s %8s  %s\n' 'vfdsim beside' vfdsim other '' ratio target

rates=$(./rates)
bare=${rates% *} ours=${rates#* }
rate_row() { row "$1" "$ours / 1e6" "$2 / 1e6" 'M events/s' "$ours / $2" ''; }
rate_row 'a bare eval() loop' "$bare"
checked=$(icarus_rate 100000 1)
rate_row 'Icarus, checking outputs and limits' "$checked"
plain=$(icarus_rate 500000 0)
rate_row 'Icarus, checking outputs alone' "$plain"
theirs=$(cocotb_rate)
rate_row 'cocotb, checking outputs alone' "$theirs"

row 'Icarus with our checker: without' "1e6 / $checked" "1e6 / $plain" 'us/event' "$plain / $checked" '<= 9'

# The commands take turns, so that all meet the same load. Each keeps its best time.
./stimulus vcd 100 >small.vcd
cp "$here/max6921.tube" .
options=('' '--tube max6921.tube' '--vcd out.vcd' '--chain 8' '--corner max')
targets=(2.5 2 1 0.45 0.7)
for _ in 1 2 3 4 5; do
    cpu vcd2fst small.vcd small.fst >>vcd2fst.seconds
    cpu "$vfdsim" run --chip 74hc595 --chain 8 small.vcd >>74hc595.seconds
    for i in "${!options[@]}"; do
        read -ra words <<<"${options[i]}"
        rm -f out.vcd
        cpu "$vfdsim" run --chip max6921 small.vcd "${words[@]}" >>"$i.seconds"
    done
done
theirs=$(least <vcd2fst.seconds)
for i in "${!options[@]}"; do
    ours=$(least <"$i.seconds")
    row "100 MB VCD ${options[i]}: vcd2fst" "$ours" "$theirs" s "$theirs / $ours" ">= ${targets[i]}"
done
ours=$(least <74hc595.seconds) theirs=$(least <3.seconds)
row '100 MB VCD, eight 595s: eight MAX6921s' "$ours" "$theirs" s "$theirs / $ours" '>= 1'
ours=$(least <0.seconds)
# One sample for each event is the least work that sigrok can be given.
theirs=$(cpu sigrok-cli -I vcd:downsample=250 -i small.vcd -A spi=mosi-data \
    -P spi:clk=clk:mosi=din:wordsize=20)
[[ -s log ]]
row '100 MB VCD: sigrok-cli, as SPI' "$ours" "$theirs" s "$theirs / $ours" '>= 10'

./stimulus vcd 1000 >large.vcd
small=$(measure %M "$vfdsim" run --chip max6921 small.vcd)
figures=$(measure '%M %U + %S' "$vfdsim" run --chip max6921 large.vcd)
large=${figures%% *}
row '1 GB VCD: its own time on 100 MB' "${figures#* }" "$ours" s "(${figures#* }) / $ours" ''
row '1 GB VCD: its own peak memory on 100 MB' "$large / 1024" "$small / 1024" MB "$large / $small" '<= 1.05'
row '1 GB VCD: a peak of 32 MB' "$large / 1024" 32 MB "$large / 32768" '< 1'
rm large.vcd

(cd "$root" && "$here/dots.sh") || missed=1
(cd "$root" && "$here/controller.sh") || missed=1
(cd "$root" && "$here/first_run.sh") || missed=1

echo
(cd "$root" && "$here/readers.sh") || missed=1
exit "$missed"
