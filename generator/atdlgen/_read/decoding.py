"""From a file to its text, however it was saved."""

import codecs
import re
from pathlib import Path

from .._diagnostics import Reporter, quote
from .._sources import read_bytes

_SIGNATURES = {
    b"PK\x03\x04": "a ZIP archive or an Office document; unpack the XML file first",
    b"PK\x05\x06": "an empty ZIP archive",
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"%PDF": "a PDF document",
    b"{\\rtf": "a rich text document; save it as plain text",
    b"\xd0\xcf\x11\xe0": "an Office document or an Outlook message",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WIDE = (
    (re.compile(rb"[^\0]\0\0\0"), "utf-32-le"),
    (re.compile(rb"\0\0\0[^\0]"), "utf-32-be"),
    (re.compile(rb"[^\0]\0[^\0]\0"), "utf-16-le"),
    (re.compile(rb"\0[^\0]\0[^\0]"), "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([ -!#-&(-~]*)""")
_STRAY = re.compile("[\udc80-\udcff]")
_NOT_FOR_XML = {"utf-7", "idna", "punycode", "unicode-escape", "raw-unicode-escape"}


def read_text(path: Path, reporter: Reporter) -> str:
    """The text of a file on disk. Raises Abort."""
    return text_of(read_bytes(path, reporter), reporter)


def text_of(data: bytes, reporter: Reporter) -> str:
    """A file's text, with Unix line ends. Raises Abort."""
    for signature, what in _SIGNATURES.items():
        if data.startswith(signature):
            raise reporter.abort("not-fixatdl", None, f"this is {what}")
    text = _decode(data, reporter).lstrip("\ufeff")
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    reporter.lines = text.split("\n")
    if not text.strip():
        raise reporter.abort("not-fixatdl", None, "the file is empty")
    return text


def _decode(data: bytes, reporter: Reporter) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    wide = marked or next((name for start, name in _WIDE if start.match(data)), None)
    if wide is not None:
        return _strictly(data, wide, reporter)
    if data.startswith(codecs.BOM_UTF8):
        data, declared = data[3:], "utf-8"
    else:
        match = _DECLARED.match(data)
        declared = match[1].decode() if match else "utf-8"
    codec = _codec(declared)
    try:
        text = data.decode()
    except UnicodeDecodeError as error:
        if codec not in (None, "utf-8", "ascii"):
            return _strictly(data, codec, reporter)
        line = data.count(b"\n", 0, error.start) + 1
        mixed = _mostly_utf8(data)
        text = mixed or _strictly(data, "cp1252", reporter)
        what = "its stray bytes were" if mixed else "it was"
        message = f"the file is not valid {declared}; {what} read as Windows-1252"
        reporter.report("guessed-encoding", line, message)
        return text
    if codec is not None and codec.startswith("iso2022"):
        return _strictly(data, codec, reporter)
    # Other encodings are almost never valid UTF-8 by chance.
    if codec is None or (codec != "utf-8" and not data.isascii()):
        message = f"the declaration says {quote(declared)}; the file was read as UTF-8"
        reporter.report("guessed-encoding", 1, message)
    return text


def _mostly_utf8(data: bytes) -> str | None:
    """The text of a UTF-8 file into which a little Windows-1252 was pasted."""
    text = data.decode(errors="surrogateescape")
    strays = len(_STRAY.findall(text))
    if len(text) - len(text.encode("ascii", "ignore")) < 2 * strays:
        return None
    return _STRAY.sub(
        lambda m: bytes([ord(m[0]) - 0xDC00]).decode("cp1252", "replace"), text
    )


def _codec(declared: str) -> str | None:
    """Python's name for an encoding in which the declaration could be written."""
    try:
        name = codecs.lookup(declared).name
        if name in _NOT_FOR_XML or b"<?xml ".decode(name) != "<?xml ":
            return None
    except (LookupError, ValueError):
        return None
    # Files that say Latin-1 are saved on Windows, whose code page adds quotes to it.
    return "cp1252" if name == "iso8859-1" else name


def _strictly(data: bytes, codec: str, reporter: Reporter) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = f"the file is neither UTF-8 nor valid {codec}; save it as UTF-8"
        raise reporter.abort("bad-encoding", line, message) from None
