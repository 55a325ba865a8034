# shellcheck shell=bash
# The user's controller, clocked by vfdsim.

# shellcheck source=tb/tests/cli/designs/common.sh
source "$ROOT/tb/tests/cli/designs/common.sh"
SENDER=$DESIGNS/sender.v

test_a_design_gives_its_words_and_its_margins() {
    vfdsim 0 run "$SENDER" "${SEND[@]}" --strict
    sent 0xA5C
    json r.json '.pins.clk == "vfd_clk" and .words[0].bits == 12 and .words[0].count == 15'
    json r.json '.limits[] | select(.name == "tCH") | .worst_ns == 200'
    [[ ! -s stderr ]] || die 'it should be quiet'
}

test_a_design_that_is_too_fast_fails() {
    vfdsim 1 run "$SENDER" --chip max6920 --clock clk=25MHz --reset '!rst_n' --for 100us
    has stdout 'clock high for 80 ns, needs at least 90 ns'
}

test_the_models_own_delays_are_not_reported_as_the_designs() {
    vfdsim 0 run "$SENDER" "${SEND[@]}" --corner max
    json r.json '[.limits[] | select(.name == "tDO") | .checked] | length > 0 and all(. == 0)'
}

test_inputs_and_parameters_can_be_set() {
    vfdsim 0 run "$SENDER" "${SEND[@]}" --set flip=0x00F
    sent 0xA53
    vfdsim 0 run "$SENDER" "${SEND[@]}" --param "WORD=12'h123" --param DIV=3
    sent 0x123
    json r.json '.limits[] | select(.name == "tCH") | .worst_ns == 300'
}

test_a_parameter_keeps_all_its_bits_and_plusargs_are_absent() {
    # shellcheck disable=SC2016
    wrapper 'top #(parameter longint A = 0, B = 0, C = 0, D = 0, parameter [71:0] E = 0)' \
        'initial $display("%0d %0d %0d %0d %h %0d", A, B, C, D, E, $test$plusargs("x"));'"$(sender_of 1)" >top.sv
    vfdsim 0 run top.sv "$SENDER" "${SEND[@]}" --param A=5_000_000_000 --param B=0xFFFFFFFF \
        --param C=-5000000000 --param D=010 --param E=0xAB0000000000000001
    has stderr '5000000000 4294967295 -5000000000 10 ab0000000000000001 0'
}

test_a_flag_that_does_not_fit_the_design_is_refused() {
    while IFS='|' read -r flag value message; do
        vfdsim 2 run "$SENDER" "${SEND[@]}" "$flag" "$value"
        has stderr "$message"
    done <<'EOF'
--set|flop=1|no input 'flop'; its inputs are clk, rst_n, flip
--set|flip=0x1000|does not fit flip
--set|clk=1|clk is given twice
--clock|flip=1MHz|flip has a width of 12
--reset|vfd_load|no input 'vfd_load'
--param|DIV=12MHz|a number takes no unit
--param|WIDTH=1|not found in the design: WIDTH
--top|receiver|'receiver' was not found
--pin|din=flip|there is no such signal
EOF
    vfdsim 2 run "$SENDER" --chip max6920 --clock clk=10MHz
    has stderr '--for 20ms'
    vfdsim 2 run top.vhd "${SEND[@]}"
    has stderr 'cannot run VHDL'
}

test_a_design_that_sends_nothing_does_not_pass() {
    local run=(run "$SENDER" --chip max6920 --clock clk=10MHz)
    vfdsim 2 "${run[@]}" --for 100us
    has stderr 'these inputs stay low, with no --clock, --reset or --set: rst_n, flip'
    vfdsim 2 "${run[@]}" --for 100us --reset rst_n
    has stderr "--reset '!PORT'"
    vfdsim 1 "${run[@]}" --for 3us --reset '!rst_n' --strict
    has stdout 'warning no-word'
}

test_an_output_that_nothing_drives_is_not_taken_for_low() {
    cat >top.v <<'EOF'
module top (input clk, rst_n, output vfd_clk, vfd_din, vfd_load, vfd_blank, output [4:1] pmod);
  sender inner (.flip(12'h0), .step(), .vfd_blank(vfd_blnk), .*);
  assign pmod[3] = vfd_blnk;
endmodule
EOF
    vfdsim 2 run top.v "$SENDER" "${SEND[@]}"
    has stderr 'nothing in the design drives the output that is on blank'
    for bit in 1 2 4; do
        vfdsim 2 run top.v "$SENDER" "${SEND[@]}" --pin "blank=pmod[$bit]"
    done
    vfdsim 0 run top.v "$SENDER" "${SEND[@]}" --pin 'blank=pmod[3]' --strict
}

test_the_waveform_has_the_designs_ports() {
    vfdsim 0 run "$SENDER" "${SEND[@]}" --vcd w.vcd
    vfdsim 0 signals w.vcd
    grep -qE '^  design\.clk +1 +2000$' stdout
    grep -qE '^  design\.step\[4:0\] +5 +496$' stdout
    has w.gtkw design.rst_n
}

test_a_tubes_grid_can_be_an_output_of_the_design() {
    printf '[tube]\ngrids = out7 @step[4]\n' >t.tube
    printf '%s = out%d\n' a 0 b 1 c 2 d 3 e 4 f 5 g 6 >>t.tube
    vfdsim 0 run "$SENDER" "${SEND[@]}" --tube t.tube
    json r.json '.pins["step[4]"] == "step[4]"'
}

# The slow clock flips a bit of the word, the ROM gives the rest, and a delay in another timescale
# makes the fast clock.
test_clocks_delays_data_files_and_old_verilog() {
    mkdir data
    cat >top.v <<'EOF'
`timescale 1us / 1ns
module top (input clk, rst_n, slow, output vfd_clk, vfd_din, vfd_load, vfd_blank);
  reg bit = 0, do = 0;
  wire fast;
  oscillator pll (fast);
  always @(posedge slow) bit <= 1;
  always @(posedge clk) do <= bit;
  reg [11:0] rom[0:0];
  initial $readmemh("rom.hex", rom);
  initial $display("hello");
  wire [3:0] narrow = 8'hFF;  // a lint warning
  sender #(.WORD(0)) inner (fast, rst_n, rom[0] | do, vfd_clk, vfd_din, vfd_load, vfd_blank, );
endmodule
`timescale 1ps / 1ps
module oscillator (output reg fast = 0);
  always #60000 fast = !fast;
endmodule
EOF
    local run=(run top.v "$SENDER" "${SEND[@]}" -I data)
    vfdsim 1 "${run[@]}"
    has stdout "cannot open rom.hex for \$readmem"
    echo 120 >data/rom.hex
    vfdsim 0 "${run[@]}" --clock slow=10kHz
    json r.json '[.words[].value] == ["0x120", "0x121"] and .words[1].first_ns > 50000'
    json r.json '.limits[] | select(.name == "tCH") | .worst_ns == 240'
    has stderr hello
    lacks stdout hello
    echo 340 >data/rom.hex
    vfdsim 0 "${run[@]}"
    sent 0x340
}

# The first rounds 99.6 ns up to 100 ns. In the second, two delays end within one picosecond.
test_a_design_keeps_its_own_timescale() {
    while read -r timescale delays period; do
        echo "\`timescale $timescale
              module top (output reg vfd_clk = 0);
                always $delays vfd_clk = !vfd_clk;
              endmodule" >top.v
        vfdsim 0 run top.v --chip max6920 --for 5us --json r.json --pin din=low --pin load=low --pin blank=low
        json r.json ".limits[] | select(.name == \"tCP\") | .worst_ns == $period"
    done <<'EOF'
1ns/1ns #99.6 200
1fs/1fs #250_000_100#100#800 500.002
EOF
}

# shellcheck disable=SC2016
test_a_list_gives_files_folders_and_macros() {
    mkdir -p ip/include 'my lib'
    cp "$DESIGNS/sender.v" 'my lib'
    echo '`define LOW 3' >ip/include/low.vh
    echo 'module spare; endmodule module seven (output [11:0] n); assign n = 7 << 4; endmodule' >ip/cells.v
    wrapper other '' >other.v
    wrapper top $'\n`include "low.vh"\n'"wire [11:0] n; seven s (n); $(sender_of '(`HIGH | n | `LOW)')" >top.v
    echo 'not this one' >cells.v
    printf '+incdir+include\r\n-v cells.v\r\n' >ip/ip.f
    cat >all.f <<'EOF'
// the project
+define+UNUSED+HIGH=12'h100 +libext+.v+.sv  # two at once
-y "my lib" /* over
two lines */ -F ${IP}/ip.f
top.v other.v --top-module top
EOF
    IP=ip vfdsim 0 run -f all.f "${SEND[@]}"
    sent 0x173
    (cd ip && IP=ip vfdsim 0 run -f ../all.f "${SEND[@]}")
    IP=ip vfdsim 2 run -f all.f "${SEND[@]}" --vcd ip/ip.f
    has stderr 'would overwrite an input'
    while IFS='|' read -r line message; do
        printf 'top.v\n%s\n' "$line" >bad.f
        vfdsim 2 run -f bad.f "${SEND[@]}"
        has stderr "bad.f:2: $message"
    done <<'EOF'
absent.v|there is no absent.v
--binary|vfdsim does not take '--binary'
$NO_SUCH_NAME/a.v|the environment has no $NO_SUCH_NAME
-y|-y lacks its value
"top.v|a quote is not closed
/* top.v|a comment is not closed
-f bad.f|the lists nest over 16 deep
EOF
}

test_a_top_that_cannot_be_run_says_what_to_write() {
    echo 'interface spi; logic sck; endinterface module top (spi bus, output q); assign q = bus.sck; endmodule' >top.sv
    vfdsim 2 run top.sv "${SEND[@]}"
    has stderr 'Write a small module with plain ports'
}

test_the_way_that_a_design_ends_is_reported() {
    local file=$DESIGNS/endings.sv
    while IFS='|' read -r how status message; do
        vfdsim "$status" run "$file" "${SEND[@]}" --set "how=$how"
        has stdout "$message"
        json r.json ".words[0].count == $((how ? 3 : 15))"
    done <<EOF
0|0|PASS
2|1|at $file:28: the queue is full
3|1|rtl-stopped  the design called \$stop at $file:29
4|1|failed an assertion, at $file:30
5|1|rtl-unsettled  the design never settles: its signals keep changing
6|1|rtl-unsettled  the design never settles: its loops ran
1|0|warning rtl-finished  the design called \$finish at $file:27
EOF
    has stderr 'sent 3 words'
}

test_an_error_has_verilators_message_with_the_users_file_and_line() {
    mkdir 'my rtl'
    wrapper top $'\n assign vfd_clk = ;' >'my rtl/top.sv'
    vfdsim 2 run 'my rtl/top.sv' "${SEND[@]}"
    has stderr '%Error: my rtl/top.sv:2:'
    has stderr 'syntax error'
    wrapper top 'ODD_PLL pll ();' >pll.v
    vfdsim 2 run pll.v "${SEND[@]}"
    has stderr "'ODD_PLL'"
    has stderr 'needs a model that you supply'
    wrapper top 'vfd_controller #(.REFRESH_HZ(1_000_000)) drive ();' >fast.v
    vfdsim 2 run fast.v "${SEND[@]}"
    has stderr 'A parameter cannot work'
    wrapper other '' >other.v
    vfdsim 2 run other.v "$SENDER" "${SEND[@]}"
    has stderr 'choose one with --top NAME'
    vfdsim 0 run "$SENDER" other.v "${SEND[@]}" --top sender
    vfdsim 2 run absent.v "${SEND[@]}"
    has stderr 'absent.v: cannot open'
}

test_no_report_replaces_a_file_that_a_design_may_read() {
    for file in part.v defs.vh defs.svh rom.hex rom.mem; do
        echo kept >"$file"
        vfdsim 2 run "$SENDER" "${SEND[@]}" --vcd "$file"
        has stderr 'would overwrite an input'
        has "$file" kept
    done
}

test_a_missing_verilator_is_named() {
    exits 2 env -u VERILATOR_ROOT PATH=/absent "$VFDSIM" run "$SENDER" "${SEND[@]}"
    has stderr 'needs Verilator 5 and g++'
}

test_names_and_values_stay_text() {
    # shellcheck disable=SC2016
    local odd='a b;$(touch made)`touch made`$HOME&'\'
    mkdir "$odd" "$odd/$odd"
    cp "$SENDER" "$odd/$odd/"
    wrapper 'top #(parameter string S = "")' "initial \$display(\"%s\", S); $(sender_of 1)" >"$odd/-$odd.sv"
    vfdsim 0 run "$odd/-$odd.sv" -y "$odd/$odd" "${SEND[@]}" --param "S=$odd" -D "M=$odd"
    sent 0x001
    has stderr "$odd"
    [[ -z $(find . "$XDG_CACHE_HOME" -name made) ]] || die 'a shell saw it'
}

test_every_folder_of_our_rtl_is_searched() {
    local file
    local -A one_of
    for file in "$ROOT"/rtl/*/*.v; do one_of[${file%/*}]=${file##*/}; done
    for file in "${one_of[@]}"; do
        wrapper top "${file%.v} part (.no_such_port());" >top.v
        vfdsim 2 run top.v "${SEND[@]}"
        has stderr "'no_such_port'"
        lacks stderr 'Cannot find'
    done
}

# A chroot may have no pseudo-terminals, so the program is told that it has one.
test_only_a_terminal_shows_progress() {
    local run=(run "$SENDER" --chip max6920 --clock clk=10MHz --reset '!rst_n' --for 30ms)
    vfdsim 0 "${run[@]}"
    lacks stderr %
    cc -shared -fPIC -o terminal.so -x c - <<<'int isatty(int fd) { return fd == 2; }'
    LD_PRELOAD=./terminal.so ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 vfdsim 0 "${run[@]}"
    grep -qE 'sender.v: [0-9]+ %' stderr
}
