"""A siren controller on pymodbus, written from docs/register-map.md and sharing no code with Alarmwart.

Usage: controller.py PORT open|open-off|open-other-mute|heulboje|heulboje-flaky

It prints "ready". For each line on its standard input it prints its active image as JSON.
"""

import asyncio
import json
import struct
import sys
import threading
import zlib

from pymodbus.constants import ExcCodes
from pymodbus.server import ModbusSerialServer
from pymodbus.simulator import DataType, SimData, SimDevice


def words(text, length):
    return list(struct.unpack(f">{length}H", text.encode().ljust(2 * length, b"\0")))


class OpenMap:
    unit, active, staging, size = 1, 0x1000, 0x2000, 0x460
    tables = [(0x010, 4), (0x050, 2), (0x060, 2), (0x160, 3)]

    def __init__(self, kind):
        """`open-off` is switched off. `open-other-mute` has another serial number, and tells no parameters."""
        self.mute = kind.endswith("mute")
        state = 1 << 5 if kind == "open-off" else 0
        serial = "PY-2" if "other" in kind else "PY-1"
        self.memory = [0] * 0x2460
        self.memory[:0x1E] = words("TSE1", 2) + [1, 15, 8, 128, 256, state] + words(serial, 8) + words("pymodbus", 8) + words("1", 4) + [0, 0]
        self.memory[self.active + 0xB] = 0xBEEF  # one of the maker's own
        self.memory[0x1E:0x20] = self.checksum(self.active)

    def checksum(self, at):
        used = self.memory[at : at + 16]
        for count, (offset, stride) in zip(self.memory[at : at + 4], self.tables):
            used += self.memory[at + offset : at + offset + count * stride]
        return list(divmod(zlib.crc32(struct.pack(f">{len(used)}H", *used)), 0x10000))

    def copy(self, source, target):
        self.memory[target : target + self.size] = self.memory[source : source + self.size]

    def write(self, address, values):
        if address == 0x100 and values[0] == 1:
            self.copy(self.active, self.staging)
        elif address == 0x100:
            if values != [2] + self.checksum(self.staging):
                return ExcCodes.ILLEGAL_VALUE
            self.copy(self.staging, self.active)
            self.memory[0x1E:0x20] = values[1:]
        elif address >= self.staging:
            self.memory[address : address + len(values)] = values
        else:
            return ExcCodes.ILLEGAL_ADDRESS
        return None


class Heulboje:
    """The fictitious layout of examples/devices/heulboje.toml. A flaky one refuses to store sub-address 12688."""

    unit, active, size, mute = 7, 1000, 360, False

    def __init__(self, flaky):
        self.flaky = flaky
        self.memory = [0] * 1360
        self.memory[100:115] = [0x4842, 3000] + words("HB-7", 5) + words("Heulboje", 8)

    def write(self, address, values):
        if self.flaky and 12688 in values:
            return ExcCodes.DEVICE_FAILURE
        self.memory[address : address + len(values)] = values
        return None


async def main(port, kind):
    device = OpenMap(kind) if kind.startswith("open") else Heulboje(kind.endswith("flaky"))

    async def act(_function, start, address, count, registers, values):
        if values:
            return device.write(address, list(values))
        if device.mute and address >= device.active:
            return ExcCodes.DEVICE_FAILURE
        registers[address - start : address - start + count] = device.memory[address : address + count]
        return None

    def report():
        for _ in sys.stdin:
            print(json.dumps(device.memory[device.active : device.active + device.size]), flush=True)

    data = SimData(0, count=len(device.memory), values=0, datatype=DataType.REGISTERS)
    server = ModbusSerialServer(SimDevice(device.unit, simdata=[data], action=act), port=port, baudrate=19200, parity="N")
    await server.serve_forever(background=True)
    print("ready", flush=True)
    threading.Thread(target=report, daemon=True).start()
    await asyncio.Event().wait()


asyncio.run(main(*sys.argv[1:]))
