"""Write small DLIS (RP66 version 1) and LIS 79 files, for the tests to read.

A frame maps titles such as "DT (us/ft)" to values, with its index first.
"""

import struct

import numpy as np

ABSENT = -999.25
_SINGLE, _DOUBLE, _BYTE, _COUNT, _WORD, _TEXT, _OBJECT, _UNIT = 2, 7, 15, 18, 19, 20, 23, 27


def _title(title):
    name, _, unit = title.rstrip(")").partition(" (")
    return name, unit


def _count(number):
    return bytes([number]) if number < 128 else struct.pack(">H", 0x8000 | number)


def _word(text):
    encoded = text.encode("cp1252")
    return bytes([len(encoded)]) + encoded


def _object(name, copy=0):
    return bytes([1, copy]) + _word(name)


_ENCODERS = {
    _DOUBLE: lambda value: struct.pack(">d", value),
    _BYTE: _count,
    _COUNT: _count,
    _WORD: _word,
    _TEXT: _word,
    _UNIT: _word,
    _OBJECT: lambda pair: _object(*pair),
}


def _attribute(code, *values, unit=""):
    head = b"\x2f" + _count(len(values)) + bytes([code]) + _word(unit)
    return head + b"".join(map(_ENCODERS[code], values))


def _record(body, kind, is_set):
    padding = max(12 - len(body), len(body) % 2)
    body += bytes([padding]) * padding
    segment = struct.pack(">HBB", len(body) + 4, 0x80 * is_set | bool(padding), kind) + body
    return struct.pack(">H", len(segment) + 4) + b"\xff\x01" + segment


def _set(kind, name, labels, objects):
    body = b"\xf0" + _word(name) + b"".join(b"\x30" + _word(label) for label in labels.split())
    for key, attributes in objects.items():
        body += b"\x70" + _object(*key) + b"".join(attributes)
    return _record(body, kind, is_set=True)


def logical_file(*frames, well="TEST 1", parameters=None, index_types=None, undescribed=()):
    """`index_types` has one for each frame, or None for a frame with no index."""
    origin = {("O",): [_attribute(_TEXT, well)]}
    parts = [
        _set(0, "FILE-HEADER", "ID", {("0",): [_attribute(_TEXT, "TEST")]}),
        _set(1, "ORIGIN", "WELL-NAME", origin),
    ]
    for title, value in (parameters or {}).items():
        name, unit = _title(title)
        given = _attribute(_TEXT if isinstance(value, str) else _DOUBLE, value, unit=unit)
        parts.append(_set(5, "PARAMETER", "VALUES", {(name,): [given]}))
    for copy, frame in enumerate(frames):
        columns = [np.nan_to_num(frame[title], nan=ABSENT).astype(">f4") for title in frame]
        channels = {
            (name, copy): [
                _attribute(_BYTE, _SINGLE),
                _attribute(_UNIT, unit),
                _attribute(_COUNT, column[0].size),
            ]
            for (name, unit), column in zip(map(_title, frame), columns, strict=True)
        }
        index_type = "TIME" if next(iter(frame)).startswith("TIME") else "BOREHOLE-DEPTH"
        index_type = index_types[copy] if index_types else index_type
        layout = [
            _attribute(_OBJECT, *channels),
            _attribute(_WORD, index_type) if index_type else b"\0",
            _attribute(_DOUBLE, columns[0].min()),
            _attribute(_DOUBLE, columns[0].max()),
        ]
        described = {key: value for key, value in channels.items() if key[0] not in undescribed}
        parts.append(_set(3, "CHANNEL", "REPRESENTATION-CODE UNITS DIMENSION", described))
        parts.append(
            _set(4, "FRAME", "CHANNELS INDEX-TYPE INDEX-MIN INDEX-MAX", {("F", copy): layout})
        )
        for number, row in enumerate(np.column_stack(columns).astype(">f4"), 1):
            parts.append(_record(_object("F", copy) + _count(number) + row.tobytes(), 0, False))
    return b"".join(parts)


def dlis_bytes(*logical_files):
    return b"   1V1.00RECORD 8192".ljust(80) + b"".join(logical_files)


def _lis_record(kind, body):
    body = body.ljust(len(body) + len(body) % 2, b"\0")
    return struct.pack(">HHBB", len(body) + 6, 0, kind, 0) + body


def _fixed_point(values):
    return np.rint(np.nan_to_num(values, nan=ABSENT) * 65536).astype(">i4")


def _component(kind, name, value, unit=""):
    is_text = isinstance(value, str)
    data = (
        value.ljust(len(value) + len(value) % 2).encode()
        if is_text
        else _fixed_point([value]).tobytes()
    )
    return bytes([kind, 65 if is_text else 70, len(data), 0]) + f"{name:4}{unit:4}".encode() + data


def lis_bytes(frame, parameters):
    """A channel with several columns is a fast one, with so many samples a row."""
    table = _component(73, "TYPE", "CONS")
    for title, value in parameters.items():
        name, unit = _title(title)
        table += _component(0, "MNEM", name) + _component(69, "VALU", value, unit)
    columns = [_fixed_point(frame[title]) for title in frame]
    layout = bytes([12, 4, 70]) + _fixed_point([ABSENT]).tobytes() + bytes([0, 0, 66])
    for (name, unit), column in zip(map(_title, frame), columns, strict=True):
        samples = column[0].size
        layout += f"{name:18}{unit:4}".encode()
        layout += struct.pack(">4xHh3xBB5x", 1, 4 * samples, samples, 70)
    rows = (_lis_record(0, row.tobytes()) for row in np.column_stack(columns).astype(">i4"))
    label = b"TEST  .001".ljust(56)
    return b"".join(
        [
            _lis_record(128, label),
            _lis_record(34, table),
            _lis_record(64, layout),
            *rows,
            _lis_record(129, label),
        ]
    )


def lis_records(depth, unit, channels, spacing=None, spacing_unit=None, direction=255, frames=4):
    """A LIS file with a whole-number depth for each record of so many frames.

    `channels` maps a title to its representation code, its samples a frame, and its rows.
    """
    entries = [(4, 66, bytes([direction])), (13, 66, b"\1"), (15, 66, bytes([73]))]
    entries += [(14, 65, f"{unit:4}".encode())]
    entries += [(8, 70, _fixed_point([spacing]).tobytes())] if spacing else []
    entries += [(9, 65, f"{spacing_unit:4}".encode())] if spacing_unit else []
    layout = b"".join(bytes([kind, len(data), code]) + data for kind, code, data in entries)
    layout += bytes([0, 0, 66] if len(layout) % 2 else [0, 1, 66, 0])  # to an even length
    columns = []
    for title, (code, samples, values) in channels.items():
        columns.append(_fixed_point(values) if code == 70 else np.asarray(values, "u1"))
        layout += "{:18}{:4}".format(*_title(title)).encode()
        layout += struct.pack(">4xHh3xBB5x", 1, columns[-1][:1].nbytes, samples, code)
    rows = [b"".join(c[row : row + 1].tobytes() for c in columns) for row in range(len(depth))]
    records = (
        _lis_record(0, struct.pack(">i", round(depth[row])) + b"".join(rows[row : row + frames]))
        for row in range(0, len(depth), frames)
    )
    label = b"TEST  .001".ljust(56)
    return b"".join(
        [_lis_record(128, label), _lis_record(64, layout), *records, _lis_record(129, label)]
    )
