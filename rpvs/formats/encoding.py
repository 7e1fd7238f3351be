"""Find out how a text file is encoded, so that it can be read and written back in kind."""

import codecs
import re
from typing import NamedTuple

from rpvs import limits
from rpvs.errors import LogError

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_ASCII_AS_BLANKS = bytes.maketrans(bytes(range(128)), b" " * 128)
_MOST_CONTROLS = 0.01  # their share of the bytes, in text
_RUSSIAN_PAGES = ("cp1251", "cp866", "koi8-r")  # Windows, DOS and Unix; the first wins a tie
_RUSSIAN_WORD = re.compile("[ЁА-Я]*[ёа-я]*")
_RUSSIAN_PUNCTUATION = "°№«»³²–—·∙\u00a0"
_OPENING_FENCE = re.compile(r"(\s*)```\w*[ \t]*(?=[\r\n])")
_COMMON_LETTERS = frozenset("оеаинтсрвлкмдпг")


class Text(NamedTuple):
    """A file's content as bytes in which ASCII stands for itself."""

    data: bytes
    encoding: str
    prefix: bytes
    guessed: bool

    def decode(self, part: bytes) -> str:
        return part.decode("utf-8" if is_wide(self.encoding) else self.encoding, errors="replace")

    def lines(self) -> list[bytes]:
        """The lines with their ends. An empty file, or an endless line, is refused."""
        if not re.search(rb"[^\s\x1a]", self.data):
            raise LogError("the file is empty.")
        lines = self.data.splitlines(keepends=True)
        if max(map(len, lines)) > limits.LINE_BYTES:
            number = next(n for n, line in enumerate(lines, 1) if len(line) > limits.LINE_BYTES)
            raise LogError(
                f"line {number} is longer than the limit of {limits.LINE_BYTES >> 20} MiB."
            )
        return lines

    @property
    def newline(self) -> bytes:
        """CRLF if most lines end so. Few programs read a bare CR, so that gives LF."""
        opening = self.data[: limits.LINE_BYTES]
        if b"\r" not in opening:
            return b"\n"
        # Excel ends rows in CRLF, but breaks the lines inside a quoted cell with LF.
        unquoted = re.sub(rb'"[^"\r]*"', b"", opening) if b'"' in opening else opening
        return b"\r\n" if 2 * unquoted.count(b"\r\n") > unquoted.count(b"\n") else b"\n"

    @property
    def warnings(self) -> list[str]:
        if self.guessed and self.encoding == "utf-8":
            return ["a few bytes are not UTF-8, as the rest is; --encoding sets another encoding"]
        message = f"the text is not UTF-8 and was read as {self.encoding}; --encoding sets another"
        return [message] if self.guessed else []


def without_code_fence(text: str) -> str:
    """Blank the ``` lines around text that was copied from a web page; line numbers stay."""
    if not (opening := _OPENING_FENCE.match(text)):
        return text
    return opening[1] + text[opening.end() :].rstrip().removesuffix("```")


def is_wide(encoding: str) -> bool:
    return encoding.startswith(("utf-16", "utf-32"))


def as_text(raw: bytes, encoding: str | None = None, is_whole: bool = True) -> Text:
    """Identify the encoding. A byte-order mark outranks the one that the user names."""
    prefix, found = next(((mark, name) for mark, name in _MARKS if raw.startswith(mark)), (b"", ""))
    data = raw[len(prefix) :] if prefix else raw
    named = codec_name(encoding) if encoding else ""
    if named in ("utf-16", "utf-32"):
        named += "-be" if data[:1] == b"\0" else "-le"
    chosen = found or named or _unmarked_utf16(data)
    if is_wide(chosen):
        try:
            data = data.decode(chosen, "strict" if is_whole else "ignore").encode()
        except UnicodeError as error:
            raise LogError(f"the file is not valid {chosen} text; is it cut off?") from error
    if _is_binary(data[:4096]):
        raise LogError("this is a binary file, not text. Export the log as LAS, CSV or .xlsx.")
    if chosen or _decodes(data, "utf-8"):
        return Text(data, chosen or "utf-8", prefix, guessed=False)
    page = "utf-8" if _is_damaged_utf8(data) else _guess_code_page(data)
    return Text(data, page, prefix, guessed=True)


def _is_binary(opening: bytes) -> bool:
    """A converter may leave a stray NUL in a header's text."""
    controls = re.findall(rb"[\x00-\x08\x0e-\x19]", opening)
    return b"\0" in opening and len(controls) > _MOST_CONTROLS * len(opening)


def _is_damaged_utf8(data: bytes) -> bool:
    """Text in a code page seldom forms a character of UTF-8 by chance."""
    text = data[: 1024**2].decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > 2 * broken


def codec_name(encoding: str) -> str:
    try:
        "~".encode(encoding)
    except (LookupError, UnicodeError) as error:
        raise LogError(
            f"'{encoding}' is not a text encoding; try cp1252, cp1251 or gbk."
        ) from error
    return codecs.lookup(encoding).name.removesuffix("-sig")


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        return data.isascii() or bool(data.decode(encoding))
    except UnicodeDecodeError:
        return False


def _unmarked_utf16(data: bytes) -> str:
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else ""


def _guess_code_page(data: bytes) -> str:
    """Tell Western, Russian and Chinese text apart by the runs of bytes past ASCII.

    A log has too few such bytes for the statistical detectors. Western accents stand singly
    among ASCII letters; Russian runs are words, capitals first; Chinese runs are byte pairs.
    """
    runs = data[: 1024**2].translate(_ASCII_AS_BLANKS).split()
    long_runs = [run for run in runs if len(run) > 1]
    if sum(map(len, long_runs)) <= len(runs) - len(long_runs):
        return "cp1252"
    page = max(_RUSSIAN_PAGES, key=lambda page: _likeness_to_russian(long_runs, page))
    russian, _ = _likeness_to_russian(long_runs, page)
    if russian < len(long_runs) and _decodes(data, "gbk"):
        return "gbk"
    return page if russian > len(long_runs) / 2 else "cp1252"


def _likeness_to_russian(runs: list[bytes], page: str) -> tuple[int, int]:
    """How many of the runs are words in a code page, and how many of their letters are common."""
    texts = (run.decode(page, "replace").strip(_RUSSIAN_PUNCTUATION) for run in runs)
    words = [text.lower() for text in texts if len(text) > 1 and _RUSSIAN_WORD.fullmatch(text)]
    return len(words), sum(letter in _COMMON_LETTERS for word in words for letter in word)
