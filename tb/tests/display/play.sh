# shellcheck shell=bash
# Writes texts through an exported module, and reads them back through the same tube file.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"
export LC_ALL=C.UTF-8

# play TUBE CHIP CHAIN TEXT...: writes each text, one character to a place, and leaves the reading in
# run.json. A point after a character is its decimal point, if the tube has any.
# $EXTRAS connects the inputs that $WITH adds.
# $EXPORT and $RUN are further flags for those two commands.
play() {
    local text i code places pins
    # shellcheck disable=SC2086 # several words
    vfdsim 0 export "$1" --chip "$2" --module tube ${WITH:+--with "$WITH"} ${EXPORT:-}
    mv stdout tube.v
    : >texts.hex
    for text in "${@:4}"; do
        for ((i = 0, places = 0; i < ${#text}; i++, places++)); do
            printf -v code %d "'${text:i:1}"
            [[ ${text:i:1} != ° ]] || code=127
            ((code < 128)) || code=$(sed -n "s|^// \([0-9]*\) *U+$(printf %04X "$code")$|\1|p" tube.v)
            [[ ${text:i+1:1} != . || $(<tube.v) != *'"dp"'* ]] || code=$((code + 128)) i=$((i + 1))
            printf '%x\n' "$code" >>texts.hex
        done
    done
    pins=$(sed -nE '/frame/d; s/^ +output wire +(\w+).*/dut.\1/p' tube.v | paste -sd,)
    local LIBRARY=("${LIBRARY[@]}" -y . "-DPINS=$pins" "-DEXTRAS=${EXTRAS:- }")
    compile export_bench PLACES="$places" TEXTS=$(($# - 3)) CLK_HZ="${CLK_HZ:-125000}"
    vvp -n export_bench.vvp >/dev/null
    # shellcheck disable=SC2086 # several words
    vfdsim 0 run pins.vcd --chip "$2" --chain "$3" --tube "$1" --strict --json run.json ${RUN:-}
}

reads() {
    diff <(printf '%s\n' "$@") <(jq -r '.results[0].display[].text' run.json) || die 'the tube shows other texts'
}

# reads_back TUBE CHIP CHAIN TEXT...
reads_back() { play "$@" && reads "${@:4}"; }
