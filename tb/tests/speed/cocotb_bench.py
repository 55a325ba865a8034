"""The same self-checking bench as icarus_bench.v, in cocotb. It checks no limits.

Usage: cocotb_bench.py MODEL.v, in the folder that holds stimulus.hex
"""

import sys
import time
from pathlib import Path

import cocotb
from cocotb.handle import HierarchyObject
from cocotb.triggers import Timer
from cocotb_tools.runner import get_runner


@cocotb.test()
async def play(dut: HierarchyObject) -> None:
    with open("stimulus.hex", encoding="ascii") as lines:
        events = [int(line, 16) for line in lines]
    pins = [dut.clk, dut.din, dut.load, dut.blank]
    step = Timer(250, "step")
    shift = latch = 0
    before = ~events[0] | 1

    start = time.process_time()
    for now in events:
        for bit, pin in enumerate(pins):
            if (now ^ before) >> bit & 1:
                pin.value = now >> bit & 1
        if now & ~before & 1:
            shift = (shift << 1 | now >> 1 & 1) & 0xFFFFF
        if now & 4:
            latch = shift
        before = now
        await step
        assert int(dut.out.value) == (0 if now & 8 else latch)
        assert int(dut.dout.value) == shift >> 19
    print(f"rate: {len(events) / (time.process_time() - start):.0f}")


if __name__ == "__main__":
    model = Path(sys.argv[1])
    runner = get_runner("icarus")
    runner.build(
        sources=[model],
        hdl_toplevel=model.stem,
        build_args=["-y", str(model.parent)],
        build_dir="cocotb",
        always=True,
        timescale=("1ns", "1ns"),
    )
    runner.test(test_module="cocotb_bench", hdl_toplevel=model.stem, test_dir=".")
