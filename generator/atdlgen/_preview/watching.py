"""A provider's file as live classes, compiled again whenever it is saved."""

import importlib
import sys
import tempfile
from collections.abc import Mapping
from itertools import count
from pathlib import Path
from types import ModuleType

from .. import _runtime
from .._diagnostics import AtdlError, Diagnostic
from .._generate import compile_files
from .._options import Options
from .._runtime import Strategy, tickets

_numbers = count(1)


class WatchedFile:
    def __init__(self, path: Path, options: Options) -> None:
        self.path, self._options = path, options
        self.revision = 0
        self.module = ""
        self.strategies: Mapping[str, type[Strategy]] = {}
        """Empty while the file is broken."""
        self.diagnostics: list[Diagnostic] = []
        self._stamp: object = ()
        self._package = f"_atdlgen_preview_{next(_numbers)}"

    def refresh(self) -> None:
        try:
            status = self.path.stat()
            stamp: object = status.st_mtime_ns, status.st_size, status.st_ino
        except OSError:
            stamp = None
        if stamp == self._stamp:
            return
        self._stamp, self.strategies = stamp, {}
        self.revision += 1
        self.unload()
        try:
            files, classes, self.diagnostics = compile_files([self.path], self._options)
        except AtdlError as error:
            self.diagnostics = list(error.diagnostics)
            return
        (self.module,) = classes
        self.strategies = self._load(files)

    def _load(self, files: Mapping[str, str]) -> Mapping[str, type[Strategy]]:
        """Import the modules on our own copy of the runtime, whose classes we know."""
        name = self._package
        sys.modules[name] = package = ModuleType(name)
        sys.modules[f"{name}._runtime"] = _runtime
        sys.modules[f"{name}._runtime.tickets"] = tickets
        with tempfile.TemporaryDirectory() as folder:
            package.__path__ = [folder]
            for file, source in files.items():
                Path(folder, file).write_text(source, encoding="utf-8")
            for file in files:
                importlib.import_module(f"{name}.{Path(file).stem}")
        return dict(sys.modules[f"{name}.{self.module}"].STRATEGIES)

    def unload(self) -> None:
        for name in [n for n in sys.modules if n.partition(".")[0] == self._package]:
            del sys.modules[name]
