# shellcheck shell=bash
# The controllers' cases. run.sh defines the kinds of row; controller_bench.v has the settings.

# Every chip at awkward clocks, and at both ends of the range.
declare -A board=([max6921]='VCC_MV=3300 CHAIN=2 SLOTS=2' [cs1089]=SLOTS=2 [ds8187]=SLOTS=1)
for hz in 1000000 3579545 12000000 27000000 100000000 133333333; do
  for chip in "${CONTROLLED_CHIPS[@]}"; do
    read -ra more <<<"${board[$chip]:-}"
    works CLK_HZ=$hz CHIP="$chip" "${more[@]}"
  done
  works CLK_HZ=$hz CHIP=ca3208
done
works CLK_HZ=200000000 CHIP=max6920 VCC_MV=3300 CHAIN=3 SLOTS=1
works CLK_HZ=200000000 CHIP=max6921 SLOTS=2 CORNER=min

# Chains, at clocks fine enough for the link to set the pace.
works CLK_HZ=100000000 CHIP=max6920 CHAIN=2 SLOTS=2
works CLK_HZ=199000000 CHIP=max6921 VCC_MV=3300 CHAIN=2 SLOTS=1
works CLK_HZ=100000000 CHIP=hv5812 CHAIN=2 SLOTS=2
works CLK_HZ=27000000 CHIP=cs1089 CHAIN=2 SLOTS=2
works CLK_HZ=12000000 CHIP=ds8187 CHAIN=2 SLOTS=2
works CLK_HZ=12000000 CHIP=ca3208 CHAIN=2

# Resets all through a slot.
works CLK_HZ=12000000 CHIP=max6920 VCC_MV=3300 SLOTS=5 RESETS=60 CORNER=typ
works CLK_HZ=3579545 CHIP=max6921 SLOTS=9 RESETS=12 CORNER=min
works CLK_HZ=3579545 CHIP=hv5812 SLOTS=1 RESETS=12
works CLK_HZ=1000000 CHIP=cs1089 RESETS=12
works CLK_HZ=1000000 CHIP=ds8187 RESETS=12
works CLK_HZ=1000000 CHIP=ca3208 CHAIN=2 RESETS=24 CORNER=min

# Every brightness, in a slot of a real display's length.
works CLK_HZ=1000000 CHIP=max6920 SLOTS=9 REFRESH_HZ=200 LEVEL_STEP=1

# What Yosys makes of it.
synthesized CLK_HZ=1000000 CHIP=ds8187 SLOTS=9 REFRESH_HZ=500

# The bench must fail when the controller is wrong.
small=(CLK_HZ=3579545 CHIP=max6920)
catches tCHAIN vfd_controller.v 's/CHAIN > 1 ? CHAIN_PS : //' CLK_HZ=100000000 CHIP=max6920 VCC_MV=3300 CHAIN=2
catches 'other than its word' vfd_controller.v 's/(of%OUTPUTS)/(of^of\/30)/' CLK_HZ=1000000 CHIP=cs1089
catches 'other than its word' vfd_controller.v 's/STAGES = .*;/STAGES = OUTPUTS;/' CLK_HZ=1000000 CHIP=ds8187 CHAIN=2
catches 'before the display was dark' vfd_controller.v 's/(DARKEN_PS +/(DARKEN_PS \/ 2 +/' "${small[@]}"
catches 'before the latch had settled' vfd_controller.v 's/(SETTLE_PS)/(SETTLE_PS \/ 2)/' "${small[@]}"
catches 'lit before a word' vfd_scanner.v 's/settling && shown/settling/' "${small[@]}"
catches 'still lit' vfd_scanner.v 's/if (rst || ramping/if (ramping/' "${small[@]}" RESETS=12
catches 'wrong refresh rate' vfd_scanner.v 's/RAMP_FROM = RAMP - 2/RAMP_FROM = RAMP - 1/' "${small[@]}"
catches '255 is not full' vfd_scanner.v "s/64'd255 <</64'd300 <</" "${small[@]}" REFRESH_HZ=4000
catches 'dark when it should be lit' vfd_scanner.v 's/ && brightness != 0//' "${small[@]}"
catches 'the wrong grid' vfd_scanner.v 's/shown && slot == 0/shown \&\& slot == 1/' CLK_HZ=1000000 CHIP=ca3208
catches tCH vfd_sender.v 's/^    if (next_bit) sdata/    if (stop) sclk <= 0; &/' CLK_HZ=100000000 CHIP=max6920
catches 'other than its word' vfd_sender.v 's/sdata <= word\[BITS-1\]/sdata <= stored[left-1]/' "${small[@]}"
catches unknown-input vfd_sender.v '/initial for/d' "${small[@]}"

# Block RAM may read garbage from the address being written.
garbage="s/stored <= words/stored <= wr_en \&\& wr_slot == slot ? 'bx : words/"
survives vfd_sender.v "$garbage" "${small[@]}"
catches unknown-input vfd_sender.v "$garbage; s/ && !(wr_en.*)//" "${small[@]}"

accepts vfd_controller CHIP=ds8187 CHAIN=3 CLK_HZ=200000000 SLOTS=1 REFRESH_HZ=1
accepts vfd_controller CHIP=cs1089 VCC_MV=12000 CLK_HZ=1000000 SLOTS=16
accepts vfd_ca_controller CHARACTERS=14 CLK_HZ=200000000 REFRESH_HZ=990
refuses CHIP_must_be vfd_controller CHIP=max
refuses CHIP_must_be vfd_controller CHIP=ca3208
refuses CHIP_must_be vfd_controller CHIP=a_long_name_that_ends_in_max6920
other=(OTHER_OUTPUTS=8 OTHER_{HIGH,LOW,PERIOD,DARKEN,LOAD,SETTLE,LIGHT}_PS=1)
accepts vfd_controller CHIP=other CHAIN=3 "${other[@]}"
for n in "${!other[@]}"; do refuses each_OTHER_parameter vfd_controller CHIP=other "${other[@]:0:n}" "${other[@]:n+1}"; done
refuses each_OTHER_parameter vfd_controller CHIP=max6920 OTHER_LOAD_PS=1
refuses OFF_DELAY_PS_must_be vfd_controller OFF_DELAY_PS=1000000001
refuses too_high_to_send vfd_controller BY_WORD="1'b1" CLK_HZ=6100 REFRESH_HZ=100
accepts vfd_controller BY_WORD="1'b1" CLK_HZ=6200 REFRESH_HZ=100
refuses CHAIN_must_be vfd_controller CHAIN=0
for chip in "${CHAIN_ENDS[@]}"; do refuses CHAIN_must_be_1 vfd_controller CHIP="$chip" CHAIN=2; done
refuses VCC_MV_is_outside vfd_controller CHIP=max6920 VCC_MV=2999
refuses VCC_MV_is_outside vfd_controller CHIP=max6921 VCC_MV=5501
refuses CLK_HZ_must_be vfd_controller CLK_HZ=0
refuses SLOTS_must_be vfd_controller SLOTS=0
refuses REFRESH_HZ_must_be vfd_controller REFRESH_HZ=0
refuses too_high_to_send vfd_controller CHIP=ds8187 CHAIN=4 SLOTS=10 REFRESH_HZ=200
refuses too_high_to_send vfd_controller CLK_HZ=12
refuses too_high_to_send vfd_controller SLOTS=4 REFRESH_HZ=1073741825
refuses CHARACTERS_must_be vfd_ca_controller CHARACTERS=16
refuses too_high_for_the_clock_of_the_ca3207 vfd_ca_controller REFRESH_HZ=1001
