"""Bytes to text, however an editor saved them."""

from __future__ import annotations

import codecs
import os
import re
import stat
from pathlib import Path

from homologate import limits
from homologate.errors import Diagnostic, LoadError
from homologate.loading.faults import file_error
from homologate.model.source import SourceFile

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTERS = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_PLAIN_SPACING = {
    **dict.fromkeys(("\r\n", "\r", "\u0085", "\u2028", "\u2029"), "\n"),
    **dict.fromkeys("\u00a0\u202f\u2007\u2009\u3000", " "),
}


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes show, by a byte-order mark or by the zeros of UTF-16."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:200:2], head[1:200:2]
    if odd and odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even and even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return None


def decode(data: bytes, path: str) -> SourceFile:
    """Decode as marked, or as UTF-8, or failing that as Windows-1252."""
    if len(data) > limits.FILE_BYTES:
        raise file_error(path, "limit", f"the file is larger than {limits.FILE_BYTES:,} bytes", "split it")
    marked = marked_encoding(data)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        try:
            return from_text(data.decode(encoding), path)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _UTF8_LETTERS.search(data):
                file, before = from_text(data.decode(encoding, "replace"), path), data[: error.start].decode(encoding)
                span = file.span(before.count("\n"), len(before.rpartition("\n")[2]))
                message = "the file is in UTF-8, and this character is not"
                raise LoadError([Diagnostic("encoding", message, span, "type it again, and save as UTF-8")]) from None
    raise file_error(path, "encoding", "the file is not text in UTF-8, UTF-16 or Windows-1252", "save it as UTF-8")


def from_text(text: str, path: str) -> SourceFile:
    """Give text plain line ends and plain spaces. Hard spaces come from pasting, and would break indentation."""
    if len(text) > limits.FILE_BYTES:
        raise file_error(path, "limit", f"the text is longer than {limits.FILE_BYTES:,} characters", "split it")
    text = text.encode("utf-8", "replace").decode("utf-8").lstrip("\ufeff").rstrip("\x1a")
    for odd, plain in _PLAIN_SPACING.items():
        text = text.replace(odd, plain)
    return SourceFile(path, text)


def shown_path(path: Path) -> str:
    """The path as messages give it: from the current folder, if it lies within."""
    try:
        return str(path.absolute().relative_to(Path.cwd()))
    except (ValueError, OSError):
        return str(path)


def read_file(path: Path) -> SourceFile:
    shown = shown_path(path)
    try:
        if stat.S_ISDIR(os.stat(path).st_mode):
            raise file_error(shown, "file", "this is a folder", "name a file")
        with path.open("rb") as file:
            return decode(file.read(limits.FILE_BYTES + 1), shown)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise file_error(shown, "file", f"the file cannot be read: {reason.lower()}", "check the path") from None


def is_inside(path: Path, folder: Path) -> bool:
    """Whether a path lies in a folder, once links and `..` are followed."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
