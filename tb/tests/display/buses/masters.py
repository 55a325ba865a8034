"""Third-party bus masters behind one interface, with random gaps and back-pressure."""

import itertools
import random
from dataclasses import dataclass

import cocotb
from cocotb.handle import HierarchyObject
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiResp
from cocotbext.wishbone.driver import WBOp, WishboneMaster


@dataclass
class Access:
    address: int
    data: int | None = None  # None reads
    strobes: int = 0xF


@dataclass
class Answer:
    data: int | None  # None for a write
    refused: bool


class Wishbone:
    strobes = range(16)

    def __init__(self, dut: HierarchyObject, pipelined: bool) -> None:
        names = {name: f"{name}_i" for name in ("cyc", "stb", "we", "adr", "sel")}
        names |= {"datwr": "dat_i", "datrd": "dat_o", "ack": "ack_o", "err": "err_o"}
        names |= {"stall": "stall_o"} if pipelined else {}
        self.master = WishboneMaster(dut, "wb", dut.clk, timeout=10, signals_dict=names)
        self.refuses = bool(dut.ERR.value)

    async def run(self, accesses: list[Access]) -> list[Answer]:
        operations = [
            WBOp(a.address // 4, a.data, random.choice((0, 0, 1, 4)), a.strobes, acktimeout=10)
            for a in accesses
        ]
        results = await self.master.send_cycle(operations)
        return [
            Answer(int(result.datrd) if access.data is None else None, result.ack != 1)
            for access, result in zip(accesses, results, strict=True)
        ]


class AxiLite:
    strobes = (1, 2, 4, 8, 3, 6, 12, 7, 14, 15)  # this master writes neighbouring bytes only
    refuses = True

    def __init__(self, dut: HierarchyObject) -> None:
        self.master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axi"), dut.clk, dut.rst)
        w, r = self.master.write_if, self.master.read_if
        for channel in (w.aw_channel, w.w_channel, w.b_channel, r.ar_channel, r.r_channel):
            pauses = [[random.random() < 0.5] * random.randint(1, 9) for _ in range(101)]
            channel.set_pause_generator(itertools.cycle(itertools.chain(*pauses)))

    async def one(self, access: Access) -> Answer:
        if access.data is None:
            read = await self.master.read(access.address, 4)
            return Answer(int.from_bytes(read.data, "little"), read.resp == AxiResp.SLVERR)
        lanes = [lane for lane in range(4) if access.strobes >> lane & 1]
        data = access.data.to_bytes(4, "little")[lanes[0] : lanes[-1] + 1]
        written = await self.master.write(access.address + lanes[0], data)
        return Answer(None, written.resp == AxiResp.SLVERR)

    async def run(self, accesses: list[Access]) -> list[Answer]:
        """AXI keeps no order between reads and writes, so only unrelated ones go at once."""
        if len({access.address for access in accesses}) < len(accesses):
            return [await self.one(access) for access in accesses]
        tasks = [cocotb.start_soon(self.one(access)) for access in accesses]
        return [await task for task in tasks]
