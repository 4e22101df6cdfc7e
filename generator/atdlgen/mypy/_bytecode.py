"""Bytecode for generated files, as compiling them is a good part of the plugin's cost.

It is kept in mypy's cache, by content. Python's own cache would litter the package, and
would miss a change within the second that keeps a file's size.
"""

import marshal
import os
from contextlib import suppress
from hashlib import sha256
from importlib.machinery import SourceFileLoader
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from types import CodeType
from typing import cast

from .._resources import PACKAGE
from ._files import read


def bytecode(source: bytes, folder: Path, file: Path, cache: Path | None) -> CodeType:
    """The code for a file of the package in `folder`, which holds `source`."""
    if cache is None:
        return _compile(source, folder, file)
    entry = cache / sha256(os.fsencode(file)).hexdigest()[:32]
    head, stored = MAGIC_NUMBER + sha256(source).digest(), read(entry)
    if stored.startswith(head):
        with suppress(EOFError, TypeError, ValueError):
            return cast(CodeType, marshal.loads(stored[len(head) :]))
    code = _compile(source, folder, file)
    with suppress(OSError):
        cache.mkdir(exist_ok=True)
        draft = entry.with_suffix(f".{os.getpid()}")
        draft.write_bytes(head + marshal.dumps(code))
        draft.replace(entry)
    return code


def _compile(source: bytes, folder: Path, file: Path) -> CodeType:
    """A plain copy of one of atdlgen's files was compiled when that was installed."""
    original = PACKAGE / file.relative_to(folder)
    _mark, _, body = source.partition(b"\n")
    code = None
    if body and body == read(original):
        code = SourceFileLoader(original.stem, str(original)).get_code(original.stem)
    return code or compile(source, file, "exec", dont_inherit=True)
