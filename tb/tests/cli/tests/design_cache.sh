# shellcheck shell=bash
# When a design is built again, and when it is not.

# shellcheck source=tb/tests/cli/designs/common.sh
source "$ROOT/tb/tests/cli/designs/common.sh"

# Puts stand-ins for the tools on the path, which write what they are asked into `calls`. They
# put the old path back, or a g++ that is ccache would call the stand-in again.
watch_tools() {
    local tool
    mkdir bin
    for tool in verilator_bin g++; do
        printf '#!/usr/bin/env bash\necho "$*" >>%q\nPATH=%q exec %q "$@"\n' "$PWD/calls" \
            "$PATH" "$tool" >"bin/$tool"
        chmod +x "bin/$tool"
    done
    PATH=$PWD/bin:$PATH
    unset CXX VERILATOR_ROOT
}

# The word is an include's macro, plus the output of a module that -y finds.
write_design() {
    mkdir inc first lib
    cp "$DESIGNS/sender.v" lib/
    echo "\`define HIGH 12'h100" >'inc/the word.vh'
    echo 'module low (output [11:0] n); assign n = 1; endmodule' >lib/low.v
    wrapper top $'\n`include "the word.vh"\n'"wire [11:0] n; low l (n); $(sender_of '(`HIGH | n)')" >top.v
    RUN=(run top.v -I inc -y first -y lib "${SEND[@]}")
}

test_a_first_run_takes_the_builds_runtime_and_a_second_builds_nothing() {
    local built_with=${CXX:-g++}
    XDG_CACHE_HOME=$PWD/cache
    watch_tools
    write_design
    vfdsim 0 "${RUN[@]}"
    has calls --cc
    [[ $built_with != g++ ]] || lacks calls runtime.cpp
    rm calls
    touch top.v lib/low.v
    vfdsim 0 "${RUN[@]}"
    sent 0x101
    lacks calls --cc
    lacks calls .cpp
}

test_an_edit_of_any_file_that_was_read_is_seen() {
    write_design
    vfdsim 0 "${RUN[@]}"
    sent 0x101
    # Each edit keeps the file's size and its time.
    edit() { sed "$1" "$2" >new && touch -r "$2" new && cp -p new "$2"; }
    edit s/100/200/ 'inc/the word.vh'
    vfdsim 0 "${RUN[@]}"
    sent 0x201
    edit 's/= 1/= 2/' lib/low.v
    vfdsim 0 "${RUN[@]}"
    sent 0x202
    sed 's/= 2/= 1/' lib/low.v >first/low.v
    vfdsim 0 "${RUN[@]}"
    sent 0x201
    edit 's/low l/lo  l/' top.v
    vfdsim 2 "${RUN[@]}"
    edit 's/lo  l/low l/' top.v
    rm 'inc/the word.vh'
    vfdsim 2 "${RUN[@]}"
    has stderr 'with -I'
}

test_another_verilator_does_not_get_this_ones_builds() {
    watch_tools
    vfdsim 0 run "$DESIGNS/sender.v" "${SEND[@]}"
    # shellcheck disable=SC2016
    sed -i '2i [[ $1 == --version ]] && echo Verilator 5.999 || [[ $1 == --getenv ]] || exit 1' bin/verilator_bin
    vfdsim 2 run "$DESIGNS/sender.v" "${SEND[@]}"
    has stderr 'cannot build'
}

# The compiler is not the one that built vfdsim, so the runtime of that build will not do.
test_parallel_runs_share_one_runtime_and_mend_a_damaged_build() {
    watch_tools
    # Optimisation only costs time here.
    sed -i '$s/$/ -O0/' bin/g++
    # shellcheck disable=SC2016
    sed -i '2i [[ $1 != --version ]] || exec echo g++ 99' bin/g++
    XDG_CACHE_HOME="$PWD/a cache"
    local flip jobs=()
    for flip in 0 1; do
        "$VFDSIM" run "$DESIGNS/sender.v" "${SEND[@]:0:8}" --set flip=$flip >"log$flip" 2>&1 &
        jobs+=($!)
    done
    for flip in 0 1; do wait "${jobs[flip]}"; done
    has log0 0xA5C
    has log1 0xA5D
    (($(grep -c runtime.cpp calls) == 1)) || die 'the runtime was built more than once'
    ! compgen -G 'a cache/vfdsim/scratch*' || die 'a scratch folder is left'
    truncate -s 9000 'a cache'/vfdsim/design-*
    vfdsim 0 run "$DESIGNS/sender.v" "${SEND[@]}"
    (($(grep -c runtime.cpp calls) == 1)) || die 'the runtime was built again'
    truncate -s -70 'a cache'/vfdsim/{design,recipe,runtime}-*
    vfdsim 0 run "$DESIGNS/sender.v" "${SEND[@]}"
    sent 0xA5C
    (($(grep -c runtime.cpp calls) == 2)) || die 'the runtime was taken though it was cut short'
}

test_a_cache_that_cannot_be_made_says_what_to_do() {
    touch file
    XDG_CACHE_HOME=$PWD/file vfdsim 2 run "$DESIGNS/sender.v" "${SEND[@]}"
    has stderr 'set XDG_CACHE_HOME'
}
