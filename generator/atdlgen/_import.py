"""A provider as a live module, compiled in memory on our own copy of the runtime.

Nothing but its users holds such a module, so it is freed when they let go of it.
"""

import builtins
import hashlib
import sys
import threading
import weakref
from collections.abc import Mapping, Sequence
from itertools import count
from types import ModuleType, SimpleNamespace

from . import _runtime
from ._emit.formatting import unformatted
from ._emit.modules import Module, provider_source, tickets_module, tickets_source
from ._generate import module_of
from ._load import Provider

_naming = threading.Lock()


def import_provider(provider: Provider) -> ModuleType:
    """The module of a provider that has no error."""
    package = _Package(module_of(provider))
    module = package.load(provider.name)
    # A strategy of this name keeps it.
    vars(module).setdefault("DIAGNOSTICS", tuple(provider.diagnostics))
    return module


class _Package:
    """Answers the relative imports of a provider's module and of its tickets."""

    def __init__(self, plan: Module) -> None:
        self._plan = plan
        self._modules: dict[str, ModuleType] = {"_runtime": _runtime}
        self._lock = threading.RLock()

    def load(self, name: str) -> ModuleType:
        """A module of the package, which is compiled when it is first asked for."""
        with self._lock:
            if name not in self._modules:
                is_tickets = name == tickets_module(self._plan.name)
                write = tickets_source if is_tickets else provider_source
                with unformatted():
                    source = write(self._plan)
                self._modules[name] = self._run(name, source)
            return self._modules[name]

    def _run(self, name: str, source: str) -> ModuleType:
        module = _registered(f"{name}_{self._digest(source)}")
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": self._import}
        code = compile(source, f"<{module.__name__}>", "exec", dont_inherit=True)
        exec(code, vars(module))  # noqa: S102
        return module

    def _digest(self, source: str) -> str:
        """Part of a module's name, so that a pickle opens only on the same version."""
        provider = self._modules.get(self._plan.name)
        text = source if provider is None else provider.__name__
        return hashlib.sha256(text.encode()).hexdigest()[:12]

    def _import(
        self,
        name: str,
        globals: Mapping[str, object] | None = None,
        locals: Mapping[str, object] | None = None,
        fromlist: Sequence[str] = (),
        level: int = 0,
    ) -> object:
        if not level:
            return builtins.__import__(name, globals, locals, fromlist)
        if name:
            return builtins.__import__(f"{__package__}.{name}", fromlist=fromlist)
        return SimpleNamespace(**{each: self.load(each) for each in fromlist})


class _StandIn(ModuleType):
    """Stands in sys.modules for a module, without keeping it alive.

    A weak proxy would raise ReferenceError in whatever is looking through the modules.
    """

    def __init__(self, module: ModuleType) -> None:
        super().__init__(module.__name__)
        self._module = weakref.ref(module)

    def __getattr__(self, name: str) -> object:
        if (module := self._module()) is None:
            raise AttributeError(name)
        return getattr(module, name)


def _registered(wanted: str) -> ModuleType:
    """A new module, which pickle can find by its name for as long as it lives."""
    with _naming:
        names = (f"{wanted}_{n}" if n > 1 else wanted for n in count(1))
        module = ModuleType(next(name for name in names if name not in sys.modules))
        sys.modules[module.__name__] = _StandIn(module)
    weakref.finalize(module, sys.modules.pop, module.__name__, None)
    return module
