"""From mypy's picture of a class to the generated class itself."""

import os
from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import Any

from mypy.nodes import MypyFile, TypeInfo
from mypy.options import Options

from ._files import is_generated, read
from ._packages import RUNTIME, Package

_INIT = "__init__.py"
_INTERCEPTORS = ("__new__", "__init__", "__post_init__", "__setattr__")


class Kind:
    """A generated strategy or leg, or one of their base classes in the runtime."""

    def __init__(self, cls: Any, package: Package, outer: "Kind | None" = None) -> None:
        self.cls, self.package = cls, package
        self.is_leg = not hasattr(cls, "validate")
        self.has_legs = hasattr(cls, "_LEG")
        self.strategy = outer if self.is_leg else self if hasattr(cls, "NAME") else None
        """Itself, or the strategy whose leg it is. A base class has none."""
        own = fields(cls) if is_dataclass(cls) else ()
        self.fields = frozenset(field.name for field in own)
        self.optional = frozenset(
            field.name
            for field in own
            if field.default is not MISSING or field.default_factory is not MISSING
        )

    @cached_property
    def leg(self) -> "Kind":
        return Kind(self.cls._LEG, self.package, self)


class Classes:
    """The generated classes of one mypy run, each loaded when it is first needed."""

    def __init__(self, trees: Mapping[str, MypyFile], options: Options) -> None:
        self._trees = trees
        cached = options.cache_dir != os.devnull
        self._cache = Path(options.cache_dir, "atdlgen") if cached else None
        self._marked: dict[str, bool] = {}
        self._packages: dict[Path, Package] = {}
        self._kinds: dict[str, Kind] = {}

    def forget(self, tree: MypyFile, source: bytes) -> None:
        """Drop what a file's new content outdates."""
        if self._marked.pop(tree.fullname, False) or is_generated(source):
            self._kinds.clear()
            while self._packages:
                self._packages.popitem()[1].close()

    def is_generated(self, info: TypeInfo) -> bool:
        if (module := info.module_name) not in self._marked:
            tree = self._trees.get(module)
            self._marked[module] = tree is not None and is_generated(read(tree.path))
        return self._marked[module]

    def base_of(self, info: TypeInfo) -> TypeInfo | None:
        """The generated strategy or leg that a class is, or plainly extends."""
        if info.get("PARAMETERS") is None:
            return None
        if self.is_generated(info):
            return info
        base = next(filter(self.is_generated, info.mro), None)
        others = (own for own in info.mro[:-1] if not self.is_generated(own))
        return (
            None if base is None or any(_alters(own, base) for own in others) else base
        )

    def kind(self, base: TypeInfo) -> Kind:
        """A class that `base_of` gave."""
        if base.fullname not in self._kinds:
            outer, *inner = self._path(base)
            kind = Kind(outer, self.package(base))
            self._kinds[base.fullname] = kind.leg if inner else kind
        return self._kinds[base.fullname]

    def enum(self, info: TypeInfo) -> Any:
        """A generated enum."""
        return self._path(info)[-1]

    def package(self, info: TypeInfo) -> Package:
        folder, _ = self._locate(info)
        if folder not in self._packages:
            self._packages[folder] = Package(folder, self._cache)
        return self._packages[folder]

    def modules(self, info: TypeInfo) -> list[str]:
        """The modules that a class's verdicts come from, by mypy's names."""
        _, module = self._locate(info)
        runtime = info.module_name.removesuffix(module) + RUNTIME
        return [info.module_name, *(m for m in self._trees if m.startswith(runtime))]

    def _path(self, info: TypeInfo) -> list[Any]:
        """A class, after the classes that it stands in."""
        module = self.package(info).module(self._locate(info)[1])
        names = info.fullname[len(info.module_name) + 1 :].split(".")
        return [*accumulate(names, getattr, initial=module)][1:]

    def _locate(self, info: TypeInfo) -> tuple[Path, str]:
        """The folder of a class's package, and the name of its module within that."""
        file = Path(self._trees[info.module_name].path).absolute()
        folder = next(f for f in file.parents if not is_generated(read(f / _INIT)))
        module = file.parent if file.name == _INIT else file.with_suffix("")
        return folder, ".".join(module.relative_to(folder).parts)


def _alters(own: TypeInfo, base: TypeInfo) -> bool:
    """Whether a user's subclass could change a value on its way to the checks."""
    return any(
        name in _INTERCEPTORS or (not name.startswith("__") and base.get(name))
        for name, symbol in own.names.items()
        if not symbol.plugin_generated
    )
