"""What is done to every line of a LAS file, of which there may be millions."""

from rpvs.compiled.availability import IS_COMPILED

if IS_COMPILED:
    from rpvs.formats import _text

LINE_ENDS = b"\r\n\x1a"
_BLANKS = b" \t\x0b\x0c" + LINE_ENDS


def initials(lines: list[bytes]) -> bytes:
    """Return the first character of each line that is not blank, or a space if all are."""
    if IS_COMPILED:
        return _text.initials(lines)
    return b"".join([line.lstrip(_BLANKS)[:1] or b" " for line in lines])


def with_tails(lines: list[bytes], tails: list[bytes], additions: list[bytes]) -> bytes:
    """Join the lines, with a tail before the end of each, and an addition after it."""
    if IS_COMPILED:
        return _text.with_tails(lines, tails, additions)
    parts: list[bytes] = []
    for line, tail, addition in zip(lines, tails, additions, strict=True):
        body = line.rstrip(LINE_ENDS)
        parts += body, tail, line[len(body) :], addition
    return b"".join(parts)
