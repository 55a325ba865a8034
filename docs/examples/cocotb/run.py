"""Usage: run.py BUILD
Runs the tests in Icarus, at a clock that meets the datasheet and at one that does not.
"""

import sys
from pathlib import Path

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

here = Path(__file__).resolve().parent
root = here.parents[2]
build = Path(sys.argv[1]).resolve()
out = build / "examples/cocotb"

runner = get_runner("icarus")
runner.build(
    sources=[here / "bench.v", here.parent / "verilator-harness/sender.v"],
    includes=[root / "rtl"],
    build_args=["-y", str(root / "tb/verilog"), "-y", str(root / "rtl/chips")],
    hdl_toplevel="bench",
    build_dir=out,
    always=True,
)

for period_ns, should_fail in (100, 0), (80, 2):
    log = out / f"{period_ns}ns.log"
    results = runner.test(
        test_module="test_sender",
        hdl_toplevel="bench",
        plusargs=[f"+period_ns={period_ns}"],
        extra_env={"LIBVFD": str(build / "libvfd.so"), "PYTHONDONTWRITEBYTECODE": "1"},
        log_file=log,
    )
    tests, failed = get_results(results)
    print(f"{1000 / period_ns:g} MHz: {tests - failed} of {tests} tests pass")

    # Each kind of checker must fail for the right reason.
    named = {line[line.index("FAIL") :] for line in log.open() if "FAIL" in line and "tCH" in line}
    kinds = {line.split()[1] for line in named}
    if (tests, failed, len(kinds)) != (2, should_fail, should_fail):
        sys.exit(f"That is not as it should be: see {log}")
