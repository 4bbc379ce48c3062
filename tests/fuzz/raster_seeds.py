"""The first inputs of the fuzzer of height maps and images. A letter before each names its reader."""

import struct
import zlib


def tiff(bits, kind, bands, tags):
    """Four by four, with its samples first. Each tag is a number, a type and its values."""
    samples = bytes(range(16 * bands * bits // 8))
    tags = sorted([(256, "H", [4]), (257, "H", [4]), (258, "H", [bits] * bands), (262, "H", [1 if bands < 3 else 2]),
                   (277, "H", [bands]), (339, "H", [kind] * bands), *tags])
    if not any(number == 322 for number, _, _ in tags):
        tags = sorted([*tags, (273, "I", [8]), (279, "I", [len(samples)])])
    else:
        samples *= 16
    entries = b""
    for number, code, values in tags:
        data = struct.pack(f"<{len(values)}{code}", *values)
        place = data.ljust(4, b"\0") if len(data) <= 4 else struct.pack("<I", 8 + len(samples))
        samples += data if len(data) > 4 else b""
        entries += struct.pack("<HHI", number, {"B": 2, "H": 3, "I": 4, "d": 12}[code], len(values)) + place
    return b"II*\0" + struct.pack("<I", 8 + len(samples)) + samples + struct.pack("<H", len(tags)) + entries + bytes(4)


def png():
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = zlib.compress((b"\0" + bytes(range(6))) * 3, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">2I5B", 3, 3, 16, 0, 0, 0, 0)) + chunk(b"IDAT", rows)
            + chunk(b"IEND", b""))


def exr():
    window = struct.pack("<4i", 0, 0, 1, 0)
    attributes = [
        (b"channels", b"chlist", b"R\0" + struct.pack("<4i", 1, 0, 1, 1) + b"\0"), (b"compression", b"compression", b"\0"),
        (b"dataWindow", b"box2i", window), (b"displayWindow", b"box2i", window), (b"lineOrder", b"lineOrder", b"\0"),
        (b"pixelAspectRatio", b"float", struct.pack("<f", 1)), (b"screenWindowCenter", b"v2f", bytes(8)),
        (b"screenWindowWidth", b"float", struct.pack("<f", 1))]
    header = b"v/1\1\2\0\0\0" + b"".join(
        name + b"\0" + kind + b"\0" + struct.pack("<I", len(data)) + data for name, kind, data in attributes) + b"\0"
    return header + struct.pack("<Q2i2e", len(header) + 8, 0, 4, 0.5, 2)


def dds(flags, code, rest):
    return b"DDS " + struct.pack("<4I56x2I4s5I20x", 124, 0, 3, 4, 32, flags, code, 16, 0xF00, 0xF0, 0xF, 0xF000) + rest


def raster_seeds():
    place = [(33550, "d", [0.1, 0.1, 0]), (33922, "d", [0, 0, 0, 7, 46, 0])]
    degrees = [(34735, "H", [1, 1, 0, 2, 1024, 0, 1, 2, 1025, 0, 1, 2])]
    turned = [(34264, "d", [3, 4, 0, 5e5, 4, -3, 0, 5e6] + [0] * 7 + [1]),
              (34735, "H", [1, 1, 0, 3, 1024, 0, 1, 1, 3072, 0, 1, 32633, 4099, 0, 1, 9002])]
    meaning = [(42112, "B", b'<a><Item sample="0" role="scale">0.5</Item></a>\0'), (42113, "B", b"256\0")]
    tiles = [(322, "H", [16]), (323, "H", [16]), (324, "I", [8]), (325, "I", [256])]
    sgi = struct.pack(">H2B4H500x", 474, 1, 1, 3, 3, 1, 2) + struct.pack(">4I", 528, 528, 5, 5) + b"\2\7\x81\x09\0"
    return [
        b"ancols 4\nnrows 3\nxllcenter 7\nyllcorner 8\ncellsize 2\nNODATA_value -1\n1 2 3 -1\n4 9 6 1\n7 8 0 2\n",
        b"hN46E007.hgt", b"w2\n0\n0\n-2\n500000\n4000000\n", b"p" + png(),
        b"t" + tiff(16, 2, 1, place + degrees + meaning), b"t" + tiff(32, 3, 2, turned), b"t" + tiff(8, 1, 1, place + tiles),
        b"i" + tiff(8, 1, 3, []), b"i" + sgi, b"i" + exr(), b"i" + dds(0x41, b"", bytes(24)),
        b"i" + dds(4, b"DXT1", bytes(8)), b"i" + dds(4, b"DX10", struct.pack("<5I", 77, 3, 0, 1, 0) + bytes(16)),
    ]
