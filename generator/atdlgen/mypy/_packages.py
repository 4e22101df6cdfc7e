"""Running the modules that atdlgen generated, and nothing else."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from itertools import count
from pathlib import Path
from types import ModuleType
from typing import Any

from ._bytecode import bytecode
from ._files import is_generated, read

RUNTIME = "_runtime"

_numbers = count()


class Package:
    """A generated package, imported under a name of its own.

    An empty module stands in for its `__init__.py`, which is the user's. The instance
    is the finder and the loader of the rest, and finds only generated files.
    """

    def __init__(self, folder: Path, cache: Path | None) -> None:
        self._folder, self._cache = folder, cache
        self._helpers: dict[str, Any] = {}
        self._name = f"_atdlgen_checked_{next(_numbers)}"
        self._failures: dict[str, BaseException] = {}
        root = sys.modules[self._name] = ModuleType(self._name)
        root.__path__ = []
        sys.meta_path.insert(0, self)

    def close(self) -> None:
        sys.meta_path.remove(self)
        for name in [name for name in sys.modules if self._holds(name)]:
            del sys.modules[name]

    def module(self, name: str) -> ModuleType:
        """Import a module of the package. One that has failed is not run again."""
        if name in self._failures:
            raise self._failures[name].with_traceback(None)
        try:
            return import_module(f"{self._name}.{name}")
        except (Exception, SystemExit) as error:
            self._failures[name] = error
            raise

    @property
    def runtime(self) -> Any:
        return self.module(RUNTIME)

    def helper(self, module: str, name: str) -> Any:
        """A function of the runtime. For an older one that lacks it, atdlgen's own."""
        if name not in self._helpers:
            try:
                found = getattr(self.module(module), name)
            except (AttributeError, ImportError):
                found = getattr(import_module(f"...{module}", __name__), name)
            self._helpers[name] = found
        return self._helpers[name]

    def _holds(self, name: str) -> bool:
        return name.partition(".")[0] == self._name

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not self._holds(name):
            return None
        stem = self._folder.joinpath(*name.split(".")[1:])
        for file in (stem / "__init__.py", stem.with_suffix(".py")):
            if is_generated(source := read(file)):
                return ModuleSpec(
                    name,
                    self,  # type: ignore[arg-type]  # The ABC would cost an import.
                    origin=str(file),
                    loader_state=source,
                    is_package=file.stem == "__init__",
                )
        raise ImportError(f"{stem} is missing, or atdlgen did not write it")

    def create_module(self, spec: ModuleSpec) -> None:
        """Ask for an ordinary module."""

    def exec_module(self, module: ModuleType) -> None:
        spec = module.__spec__
        assert spec is not None and spec.origin is not None
        code = bytecode(spec.loader_state, self._folder, Path(spec.origin), self._cache)
        exec(code, vars(module))  # noqa: S102
