"""Two ways to check a design from cocotb. +period_ns=N sets the design's clock."""

import cocotb
from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.simtime import get_sim_time
from cocotb.triggers import ClockCycles, First, ReadOnly
from vfd import Device

WORD = 0xA5C


async def send_a_word(dut: HierarchyObject) -> None:
    dut.word.value = WORD
    Clock(dut.sys_clk, int(cocotb.plusargs["period_ns"]), "ns").start(start_high=False)
    await ClockCycles(dut.sys_clk, 32)


async def follow_pins(dut: HierarchyObject, chip: Device) -> None:
    pins = {"clk": dut.clk, "din": dut.din, "load": dut.load}
    while True:
        await ReadOnly()
        levels = {name: int(pin.value) for name, pin in pins.items()}
        chip.step(int(get_sim_time("ps")), blank=0, **levels)
        await First(*(pin.value_change for pin in pins.values()))


@cocotb.test()
async def with_the_verilog_checker(dut: HierarchyObject) -> None:
    await send_a_word(dut)
    assert dut.violations.value == 0


@cocotb.test()
async def with_libvfd(dut: HierarchyObject) -> None:
    chip = Device("max6920", vcc_mv=3300)
    cocotb.start_soon(follow_pins(dut, chip))
    await send_a_word(dut)
    assert chip.passed(), chip.report()
    assert chip.get("out") == WORD
