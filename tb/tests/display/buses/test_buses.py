"""The module that is exported from bench.tube, against the map of docs/reference/buses.md."""

import random

import cocotb
from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.triggers import ClockCycles, FallingEdge, First, RisingEdge
from masters import Access, Answer, AxiLite, Wishbone

INFO, CONTROL, BRIGHTNESS, STATUS, PLACES = 0x000, 0x004, 0x008, 0x00C, 0x800
HOLD, INTERRUPTS, POINT, RAW = 1, 2, 0x80, 1 << 23
WRITABLE = {CONTROL: 0x3, BRIGHTNESS: 0xFF} | {PLACES + 4 * n: 0xFF8000FF for n in range(5)}
OUTSIDE = [0x010, 0x01C, 0x024, 0x408, 0x7FC, 0x814, 0x81C, 0x820, 0xC04, 0xFFC]
SCAN = 120  # cycles


class Cpu:
    def __init__(self, dut: HierarchyObject) -> None:
        self.dut = dut
        bus = cocotb.plusargs["bus"]
        self.bus = AxiLite(dut) if bus == "axi" else Wishbone(dut, bus == "pipelined")

    async def reset(self) -> None:
        self.dut.rst.value = 1
        await ClockCycles(self.dut.clk, 1)
        self.dut.rst.value = 0

    async def read(self, address: int) -> int | None:
        return (await self.bus.run([Access(address)]))[0].data

    async def write(self, address: int, data: int, strobes: int = 0xF) -> None:
        await self.bus.run([Access(address, data, strobes)])

    async def put(self, *places: int) -> None:
        await self.bus.run([Access(PLACES + 4 * n, data) for n, data in enumerate(places)])

    async def look(self) -> list[int]:
        """The words that light the tube in a scan, once all writes have had time to show."""
        dut, word, lit = self.dut, 0, set()
        await ClockCycles(dut.clk, 2 * SCAN)
        await RisingEdge(dut.vfd_load)
        clock, load, light = (
            dut.vfd_clk.rising_edge,
            dut.vfd_load.rising_edge,
            FallingEdge(dut.vfd_blank),
        )
        latched = []
        while len(latched) < 4:
            edge = await First(clock, load, light)
            if edge is clock:
                word = (word << 1 | int(dut.vfd_din.value)) & 0xFFF
            elif edge is load:
                latched.append(word)
            elif latched:
                lit.add(latched[-1])
        return sorted(lit, key=lambda word: word & 0x700)


async def start(dut: HierarchyObject) -> Cpu:
    Clock(dut.clk, 10, "us").start(start_high=False)
    await ClockCycles(dut.clk, 1)
    cpu = Cpu(dut)
    await cpu.reset()
    return cpu


@cocotb.test(timeout_time=80, timeout_unit="ms")
async def random_accesses(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    model = dict.fromkeys(WRITABLE, 0) | {INFO: 0x07020003, BRIGHTNESS: 255}
    for round_number in range(60):
        accesses = [
            Access(
                address,
                random.choice((None, random.getrandbits(32))),
                random.choice(cpu.bus.strobes),
            )
            for address in random.choices([*model, *model, *OUTSIDE], k=random.randint(1, 6))
        ]
        if round_number in (0, 59):
            accesses = [Access(address) for address in [*model, *OUTSIDE]]
        for access, answer in zip(accesses, await cpu.bus.run(accesses), strict=True):
            value = model.get(access.address, 0)
            refused = cpu.bus.refuses and access.address not in model
            assert answer == Answer(value if access.data is None else None, refused), access
            if access.data is not None and access.address in WRITABLE:
                lanes = sum(0xFF << 8 * lane for lane in range(4) if access.strobes >> lane & 1)
                mask = lanes & WRITABLE[access.address]
                model[access.address] = value & ~mask | access.data & mask


@cocotb.test(timeout_time=80, timeout_unit="ms")
async def writes_reach_the_tube(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    await cpu.put(ord("1"), ord("2") | POINT, RAW | 0x49, 0, 1)
    assert await cpu.look() == [0x106, 0xADB, 0x449]

    await cpu.write(CONTROL, HOLD)
    await cpu.put(ord("7"), ord("."))
    await cpu.write(PLACES + 8, 0xFF000000, strobes=0b1000)
    await cpu.write(PLACES + 32, ord("8"))  # outside the map, with the low bits of place 0
    assert await cpu.look() == [0x106, 0xADB, 0x449]
    await cpu.write(CONTROL, 0)
    assert await cpu.look() == [0x107, 0xA80]

    await cpu.write(BRIGHTNESS, 0)
    assert await cpu.look() == []


@cocotb.test(timeout_time=80, timeout_unit="ms")
async def the_frame_interrupt(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    assert await cpu.read(STATUS) == 0
    await ClockCycles(dut.clk, 2 * SCAN)
    assert await cpu.read(STATUS) == 1 and not dut.irq.value
    await cpu.write(CONTROL, INTERRUPTS)
    await cpu.write(STATUS, 0xFFFFFFFE)
    await cpu.write(STATUS, 0xFFFFFFFF, strobes=0b1110)
    await cpu.write(STATUS + 16, 1)
    assert dut.irq.value

    await RisingEdge(dut.u_display.frame)
    await cpu.write(STATUS, 1)
    assert not dut.irq.value and await cpu.read(STATUS) == 0


@cocotb.test(timeout_time=80, timeout_unit="ms")
async def a_scan_that_starts_as_the_flag_is_cleared(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    await cpu.write(CONTROL, INTERRUPTS)

    async def clear_just_before_a_scan() -> None:
        await ClockCycles(dut.clk, SCAN - 2)
        await cpu.write(STATUS, 1)

    # A Wishbone write with no gap lands in the very cycle of the frame pulse.
    for _ in range(6):
        await RisingEdge(dut.u_display.frame)
        clearing = cocotb.start_soon(clear_just_before_a_scan())
        await RisingEdge(dut.u_display.frame)
        await ClockCycles(dut.clk, 1)
        await FallingEdge(dut.clk)
        assert dut.irq.value
        await clearing


@cocotb.test(timeout_time=80, timeout_unit="ms")
async def a_reset_keeps_only_the_places(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    await cpu.bus.run([Access(CONTROL, 3), Access(BRIGHTNESS, 7), Access(PLACES, 0x12000034)])
    await ClockCycles(dut.clk, 2 * SCAN)
    await cpu.reset()
    values = [await cpu.read(address) for address in (STATUS, CONTROL, BRIGHTNESS, PLACES)]
    assert values == [0, 0, 255, 0x12000034]


@cocotb.skipif(cocotb.plusargs["bus"] == "axi", reason="an AXI master may not give up")
@cocotb.test(timeout_time=80, timeout_unit="ms")
async def an_access_that_is_given_up(dut: HierarchyObject) -> None:
    cpu = await start(dut)
    dut.wb_adr_i.value, dut.wb_we_i.value, dut.wb_dat_i.value = BRIGHTNESS // 4, 1, 9
    for cyc, stb in ((1, 1), (0, 1), (0, 1), (0, 1), (0, 1), (1, 0), (1, 0), (1, 0), (0, 0)):
        dut.wb_cyc_i.value, dut.wb_stb_i.value = cyc, stb
        await RisingEdge(dut.clk)
        assert not dut.wb_ack_o.value and not dut.wb_err_o.value
    assert await cpu.read(BRIGHTNESS) == 255

    dut.wb_cyc_i.value, dut.wb_stb_i.value = 1, 1
    await ClockCycles(dut.clk, 2)
    dut.wb_cyc_i.value = 0
    await RisingEdge(dut.clk)
    assert not dut.wb_ack_o.value


@cocotb.skipif(cocotb.plusargs["bus"] != "axi", reason="only AXI keeps an answer waiting")
@cocotb.test(timeout_time=80, timeout_unit="ms")
async def a_reset_drops_a_waiting_answer(dut: HierarchyObject) -> None:
    Clock(dut.clk, 10, "us").start(start_high=False)
    dut.s_axi_araddr.value, dut.s_axi_arvalid.value, dut.s_axi_rready.value = INFO, 1, 0
    await RisingEdge(dut.s_axi_rvalid)
    dut.s_axi_arvalid.value, dut.rst.value = 0, 1
    await ClockCycles(dut.clk, 2)
    assert not dut.s_axi_rvalid.value
