"""The benchmark's baseline: pymodbus backs up, rewrites and reads back a full controller, and prints the seconds."""

import struct
import sys
import time
import zlib

from pymodbus.client import ModbusSerialClient

client = ModbusSerialClient(sys.argv[1], baudrate=19200, parity="N")
client.connect()


def read(first, count):
    starts = range(first, first + count, 125)
    return [value for at in starts for value in client.read_holding_registers(at, count=min(125, first + count - at)).registers]


def write(first, values):
    for at in range(0, len(values), 123):
        assert not client.write_registers(first + at, values[at : at + 123]).isError()


def read_image():
    header = read(0x1000, 16)
    tables = zip(header, [(0x010, 4), (0x050, 2), (0x060, 2), (0x160, 3)])
    return [header] + [read(0x1000 + offset, count * stride) for count, (offset, stride) in tables]


start = time.perf_counter()
read(0, 32)
image = read_image()
image[3][1::2] = [value ^ 0x100 for value in image[3][1::2]]
image[4][2::3] = [value + 1000 for value in image[4][2::3]]
flat = sum(image, [])
write(0x100, [1, 0, 0])
write(0x2060, image[3])
write(0x2160, image[4])
write(0x100, [2, *divmod(zlib.crc32(struct.pack(f">{len(flat)}H", *flat)), 0x10000)])
assert read_image() == image
print(time.perf_counter() - start)
