"""Names in sys.modules for the modules that `load` makes, so that pickle can find them.

Each version of a provider has one name. Where it is loaded again while the first is
alive, the twins are numbered, and a pickle that names one opens on any of them.
"""

import re
import sys
import threading
import weakref
from collections.abc import Sequence
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from itertools import count
from types import ModuleType

_lock = threading.RLock()
_versions: "weakref.WeakKeyDictionary[ModuleType, str]" = weakref.WeakKeyDictionary()


def registered(version: str) -> ModuleType:
    """A new module, which can be imported by its name for as long as it lives."""
    with _lock:
        names = (f"{version}_{n}" if n > 1 else version for n in count(1))
        module = ModuleType(next(name for name in names if name not in sys.modules))
        sys.modules[module.__name__] = _StandIn(module, module.__name__)
        _versions[module] = version
        if _FINDER not in sys.meta_path:
            sys.meta_path.append(_FINDER)
    return module


class _StandIn(ModuleType):
    """Stands in sys.modules for a module, without keeping it alive.

    A weak proxy would raise ReferenceError in whatever is looking through the modules.
    """

    def __init__(self, module: ModuleType, name: str) -> None:
        super().__init__(name)
        self._module = weakref.ref(module)
        weakref.finalize(module, sys.modules.pop, name, None)

    def __getattr__(self, name: str) -> object:
        if (module := self._module()) is None:
            raise AttributeError(name)
        return getattr(module, name)


class _Finder:
    """Answers, after every other finder, for a twin that this process does not have."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        names = name, re.sub(r"_\d+$", "", name)
        with _lock:
            twins = [module for module, own in _versions.items() if own in names]
        return ModuleSpec(name, _Loader(twins[-1])) if twins else None


class _Loader(Loader):
    def __init__(self, twin: ModuleType) -> None:
        self._twins = [twin]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        # The spec outlives the import, and must not keep the twin alive.
        return _StandIn(self._twins.pop(), spec.name)

    def exec_module(self, module: ModuleType) -> None:
        pass


_FINDER = _Finder()
