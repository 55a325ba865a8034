# shellcheck shell=bash
# The Wishbone and AXI4-Lite wrappers, under bus masters from PyPI. tb/tests/cli/cli.sh runs this.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"

# serves BUS MASTER TESTS NAME=VALUE...: that many of the tests of test_buses.py run, and all pass.
serves() {
    local config=$BUILD/venv/buses/bin/cocotb-config settings=(CLK_HZ=24000 "${@:4}")
    "$VFDSIM" export "$HERE/buses/bench.tube" --chip max6920 --module dut --bus "$1" >dut.v
    iverilog -g2005 "${LIBRARY[@]}" "${settings[@]/#/-Pdut.}" -f <(echo +timescale+1us/1us) -o dut.vvp dut.v
    COCOTB_TEST_MODULES=test_buses COCOTB_TOPLEVEL=dut COCOTB_RANDOM_SEED=1 COCOTB_LOG_LEVEL=WARNING COCOTB_MAX_FAILURES=1 \
        PYTHONPATH=$HERE/buses PYTHONPYCACHEPREFIX=$BUILD/venv/buses/cache PYGPI_PYTHON_BIN=$("$config" --python-bin) \
        GPI_USERS="$("$config" --libpython);$("$config" --pygpi-entry-point)" \
        vvp -n -m "$("$config" --lib-entry vpi icarus)" dut.vvp "+bus=$2" >stdout
    [[ $(xmllint --xpath 'count(//testcase[not(failure|error|skipped)])' results.xml) == "$3" ]] ||
        die "not $3 passes"
}

test_axi_lite() { serves axi axi 6; }
test_pipelined_wishbone_with_err() { serves wishbone pipelined 6 ERR=1; }
test_classic_wishbone() { serves wishbone classic 6; }
