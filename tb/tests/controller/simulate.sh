# shellcheck shell=bash
# What run.sh and wave.sh share.

# quote_settings NAME=VALUE...: fills $settings, with the words in Verilog's quotes.
quote_settings() {
  local setting
  settings=()
  for setting; do
    [[ $setting != *=[a-z]* ]] || setting="${setting%%=*}=\"${setting#*=}\""
    settings+=("$setting")
  done
}

# simulate STEM CONTROLLER_DIR SETTING...: builds STEM.vvp and runs it; it dumps to $VCD if that is set.
simulate() {
  local settings
  quote_settings "${@:3}"
  iverilog -g2005 -Irtl -y "$2" -y rtl/chips -y tb/verilog -y tb/tests/controller -o "$1.vvp" \
    "${settings[@]/#/-Pcontroller_bench.}" tb/tests/controller/controller_bench.v &&
    vvp -n "$1.vvp" ${VCD:+"+vcd=$VCD"}
}

# The bench's and the checkers' own lines decide, since a simulator may add lines of its own.
only_a_pass() { [[ $(grep -E '^(PASS|FAIL|WARN) ' "$1") =~ ^PASS\ [0-9]+\ words\ shown$ ]]; }
