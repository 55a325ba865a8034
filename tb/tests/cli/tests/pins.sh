# shellcheck shell=bash
# Which signals of a simulator's whole dump are taken for the pins.

# dump ITEMS: simulates one legal word, with those items in the bench, into d.vcd.
dump() {
    cat >bench.v <<EOF
\`timescale 1ns / 1ps
module tb;
  reg clk = 0, sck = 0, mosi = 1, cs = 0, oe = 1;
  wire dout;
  wire [11:0] out;
  wire used = ^{dout, out};  // or Icarus would leave them out
  wire [31:0] violations;
  always #50 clk = !clk;
  $1
  initial begin
    \$dumpfile("d.vcd");
    \$dumpvars;
    repeat (13) begin #500 sck = 1; #500 sck = 0; end
    #500 cs = 1; #500 cs = 0; #500 oe = 0;
    #9000 \$finish;
  end
endmodule
EOF
    iverilog -I "$ROOT/rtl" -y "$ROOT/rtl/chips" -y "$ROOT/tb/verilog" bench.v
    vvp -n a.out
}

HOST='.clk(sck), .din(mosi), .load(cs), .blank(oe)'

test_a_checker_with_open_outputs_needs_no_flags() {
    for name in check core; do
        dump "max6920_checker $name ($HOST, .dout(), .out(), .violations(violations));"
        vfdsim 0 run d.vcd --chip max6920 --json r.json
        json r.json ".pins | .clk == \"tb.$name.clk\" and length == 4"
    done
}

test_a_chip_beside_its_checker_is_checked_with_its_outputs() {
    dump "max6920_timed chip ($HOST, .dout(dout), .out(out));
          max6920_checker check ($HOST, .dout(dout), .out(out), .violations(violations));"
    vfdsim 0 run d.vcd --chip max6920 --json r.json
    json r.json '.pins.out == "tb.chip.out"'
}

# Their pull-downs make these pins other signals inside a timed model than on it.
test_a_timed_model_with_pins_that_may_be_open_is_checked_with_its_outputs() {
    dump 'cs1089_timed chip (.clk(sck), .din(mosi), .stb(cs), .gren(oe));'
    vfdsim 0 run d.vcd --chip cs1089 --json r.json
    json r.json '.pins.an == "tb.chip.an" and .mismatches == 0'
    for module in ds8187_timed ds8187_checker; do
        dump "$module chip (.clk(sck), .din(mosi), .load(cs), .blank_in(oe));"
        vfdsim 1 run d.vcd --chip ds8187 --json r.json
        has stdout 'clock period of 1000 ns'
        lacks stdout unknown-input
        json r.json '.pins.vk == "tb.chip.vk" and .mismatches == 0'
    done
}

test_delays_are_checked_unless_every_checker_leaves_them_out() {
    local wired="$HOST, .dout(dout), .out(out)" lenient='max6920_checker #(.CHECK_DELAYS(0))'
    dump "max6920 chip ($wired); $lenient check ($wired);"
    vfdsim 0 run d.vcd --chip max6920 --json r.json
    json r.json '.pins.out == "tb.chip.out"'
    dump "assign {dout, out} = 0; $lenient check ($wired);"
    vfdsim 1 run d.vcd --chip max6920
    has stdout mismatch
    dump "max6920 chip ($wired); $lenient check ($wired); max6920_checker strict ($wired);"
    vfdsim 1 run d.vcd --chip max6920
    has stdout 'dout follows the clock by 0 ns'
}

test_the_outputs_that_a_checker_is_wired_to_are_checked() {
    dump "assign out = 12'h001;
          max6920_checker check ($HOST, .dout(dout), .out(out), .violations(violations));"
    vfdsim 1 run d.vcd --chip max6920 --json r.json
    json r.json '.mismatches > 0 and (.pins | has("out") and (has("dout") | not))'
}

test_an_output_is_left_out_only_if_it_is_all_z_and_was_not_asked_for() {
    pins=(--chip max6920 --pin clk=sck --pin din=mosi --pin load=cs --pin blank=oe)
    dump ''
    vfdsim 0 run d.vcd "${pins[@]}" --json r.json
    json r.json '.pins | length == 4'
    vfdsim 1 run d.vcd "${pins[@]}" --pin dout=dout
    dump "assign dout = 1'bx;"
    vfdsim 1 run d.vcd "${pins[@]}"
    dump "assign #1000 out[11:1] = oe ? 0 : 11'h7FF;"
    vfdsim 1 run d.vcd "${pins[@]}"
    has stdout 'out[0]'
}

# Ten scans of "17". The left digit's grid is on out7, and the right one's on the host's pin P5.
scan_with_a_host_grid() {
    local t=0 word bit
    row() { echo "$((t += $1)),$2"; }
    echo 'Time [us],clk,din,load,blank,P5'
    for _ in {1..10}; do
        for word in $((0x86)) $((0x07)); do
            for bit in {11..0}; do
                row 1 "0,$((word >> bit & 1)),0,1,0"
                row 1 "1,$((word >> bit & 1)),0,1,0"
            done
            row 1 0,0,1,1,0
            row 1 0,0,0,1,0
            row 1 "0,0,0,0,$((word == 0x07))"
            row 2000 0,0,0,1,0
            t=$((t + 50))
        done
    done
}

test_a_grid_on_the_hosts_own_pin_takes_a_signal_of_the_capture() {
    scan_with_a_host_grid >scan.csv
    printf '[tube]\ngrids = out7 @p5\n' >t.tube
    printf '%s = out%d\n' a 0 b 1 c 2 d 3 e 4 f 5 g 6 >>t.tube
    vfdsim 0 run scan.csv --chip max6920 --tube t.tube --json r.json
    json r.json '.pins.p5 == "P5" and [.display[].text] == ["17"]'
    sed -i s/@p5/@Right/ t.tube
    vfdsim 2 run scan.csv --chip max6920 --tube t.tube
    has stderr 'right has no signal'
    vfdsim 0 run scan.csv --chip max6920 --tube t.tube --pin right=P5 --json r.json
    json r.json '.pins.right == "P5"'
}

test_signals_gives_the_enable_a_moving_channel_that_is_left_over() {
    vfdsim 0 run "$ROOT/vectors/tubes/clock.vec" --vcd named.vcd
    # Only the first four wires keep their declarations, under an analyser's names.
    awk '/^\$var/ { if (++n > 4) next; $5 = "D" n; code[$4] }
        /^[01]/ && !(substr($0, 2) in code) || /^b/ { next } 1' named.vcd >t.vcd
    vfdsim 0 signals t.vcd --chip max6921
    has stdout 'blank=D'
    lacks stdout 'blank=low'
}

test_a_simulators_c0_is_no_channel() {
    printf 'chip max6920\nshift 12 0xFFF\npulse load\nexpect out=0xFFF\n' >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    local flags=(--chip max6920 --pin out=none --pin dout=none --pin din=0 --json -)
    sed 's/ din / c0 /' a.vcd >b.vcd
    vfdsim 0 run b.vcd "${flags[@]}"
    json stdout '[.words[].value] == ["0x000"]'
    sed -i 's/ clk / c1 /' b.vcd
    vfdsim 0 run b.vcd "${flags[@]}" --pin clk=c1
    json stdout '[.words[].value] == ["0xFFF"]'
}
