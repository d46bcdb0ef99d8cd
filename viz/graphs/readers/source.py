"""From the bytes of a file to its text: compression, encodings and line ends."""

import codecs
import io
import re
import zlib
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from pathlib import PureWindowsPath

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs import limits
from cliquescope.viz.graphs.readers.wording import CHOOSE, fault, shown

# UTF-32 comes first, because its mark begins with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
COMPRESSIONS = {rb"\x1f\x8b\x08": "gzip", rb"BZh\d1AY&SY": "bz2", rb"\xfd7zXZ\0": "lzma"}
OTHER_FILES = {
    rb"PK\x03\x04": "a workbook or a ZIP archive. Save the sheet as CSV, or unpack the archive",
    rb"\xd0\xcf\x11\xe0": "an Office document. Save the sheet as CSV",
    rb"%PDF-|\{\\rtf": "a formatted document. Save its table as plain text or CSV",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture. Draw the graph, or type its edges",
    rb"(?s:.{257})ustar[\0 ][\0 0]": "a tar archive. Unpack it, and open the graph's own file",
    rb"version https://git-lfs": "a Git LFS pointer. Fetch the file itself with 'git lfs pull'",
}
DECLARED_ENCODING = re.compile(
    rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)|[^\0]{0,500}?\bcharset\s*=\s*"?([\w-]+)"""
)
CONTROL_CHARACTER = re.compile("[\0-\x08\x0e-\x19]")
STRAY_BYTE = re.compile("[\udc80-\udcff]")
BLOCK = 1 << 20


class Source:
    def __init__(self, data: bytes, name: str, encoding: str = "", chosen: bool = False) -> None:
        self.data = _unpacked(data)
        self.chosen = chosen
        """The user named the format, so nothing is left to guess."""
        self.notes: list[str] = []
        self._encoding = encoding
        # This kind of path understands both kinds of slash.
        path = PureWindowsPath(re.sub(r"(?i)\.(gz|bz2|xz)$|(?<=\.clq|\.col)\.b$", "", name))
        self.suffix = path.suffix.lower()
        self.stem = path.suffix[1:] if path.stem == "out" and len(self.suffix) > 9 else path.stem

    @cached_property
    def text(self) -> str:
        """With \\n as the only line end."""
        for signature, what in OTHER_FILES.items():
            if re.match(signature, self.data):
                raise InputError(f"it is {what}.")
        text = self._decoded().lstrip("\ufeff").rstrip("\0\x1a")
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        text = text.replace("\n\ufeff", "\n")
        if text.lstrip().startswith("```"):  # Copied from a page or a chat, with its fence.
            text = re.sub(r"(?m)^```\w*$", "", text)
        if control := CONTROL_CHARACTER.search(text):
            raise fault(
                text.count("\n", 0, control.start()) + 1,
                "holds binary data, not text. Export the graph as GraphML or as an edge list.",
            )
        return text

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def all_lines(self) -> Iterator[str]:
        """Split a block at a time, so that a refusal need not wait for the whole file."""
        text, start = self.text, 0
        while (end := text.find("\n", start + BLOCK)) >= 0:
            yield from text[start:end].split("\n")
            start = end + 1
        yield from text[start:].split("\n")

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """The lines that say something, trimmed, with their numbers."""
        for number, line in enumerate(self.all_lines(), 1):
            if (line := line.strip()) and not line.startswith(comments):
                yield number, line

    def _decoded(self) -> str:
        if encoding := self._encoding or _wide_encoding(self.data):
            return self._decoded_as(encoding)
        try:
            return self.data.decode("utf-8")
        except UnicodeDecodeError as error:
            offset = error.start
        if declared := DECLARED_ENCODING.match(self.data):
            encoding = (declared[1] or declared[2]).decode()
            if not encoding.lower().startswith("utf"):
                return self._decoded_as(encoding)
        return self._decoded_as_legacy(offset)

    def _decoded_as(self, encoding: str) -> str:
        try:
            return self.data.decode(encoding)
        except UnicodeDecodeError as error:
            raise fault(
                self.data.count(b"\n", 0, error.start) + 1,
                f"is not valid {encoding} text. Save the file as UTF-8.",
            ) from None
        except (LookupError, ValueError):
            raise InputError(
                f"{shown(encoding)} is not a known encoding. Try utf-8, cp1252, cp1250 or cp1251."
            ) from None

    def _decoded_as_legacy(self, offset: int) -> str:
        """Nothing in a file tells its code page, so the guess is shown with an example."""
        encoding = "mac-roman" if b"\r" in self.data and b"\n" not in self.data else "cp1252"
        table = [bytes([byte]).decode(encoding, "ignore") or chr(byte) for byte in range(256)]
        text = self.data.decode("utf-8", "surrogateescape")
        # In a file that is mostly UTF-8, only the stray bytes are of the code page.
        sample = text[: offset + BLOCK]
        if len(STRAY_BYTE.findall(sample)) <= len(re.findall("[^\0-\x7f\udc80-\udcff]", sample)):
            offset = len(self.data[:offset].decode())
            text = text.translate({0xDC00 + byte: table[byte] for byte in range(128, 256)})
        else:
            text = self.data.decode("latin-1").translate(table)
        before = re.split(r"""[\s,;"<>]""", text[max(0, offset - 15) : offset])[-1]
        after = re.split(r"""[\s,;"<>]""", text[offset : offset + 15])[0]
        line = len(re.findall("\r\n?|\n", text[:offset])) + 1
        self.notes.append(
            f"What is not UTF-8 was read as {encoding}: line {line} has "
            f"{shown(before + after)}. If that is wrong, save it as UTF-8, or {CHOOSE} "
            "with an encoding, such as auto:cp1250."
        )
        return text


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows by the zero half of every space, digit and line end.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if len(data) % 2 == 0 and max(even, odd) > 4 * min(even, odd) + min(len(data), 2000) // 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _unpacked(data: bytes) -> bytes:
    for signature, name in COMPRESSIONS.items():
        if re.match(signature, data) and len(data) <= limits.MAX_BYTES:
            module = import_module(name)
            try:
                with module.open(io.BytesIO(data)) as file:
                    data = file.read(limits.MAX_BYTES + 1)
            except (OSError, EOFError, zlib.error, getattr(module, "LZMAError", OSError)):
                raise InputError("the compressed file is damaged. Fetch it again.") from None
            break
    if len(data) > limits.MAX_BYTES:
        raise InputError(
            f"it holds more than the limit of {limits.MAX_BYTES:,} bytes. "
            "Use a smaller graph, or a plainer format such as an edge list."
        )
    return data
