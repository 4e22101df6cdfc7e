"""Running a provider's source, and answering its imports."""

import builtins
import hashlib
import threading
from collections.abc import Mapping, Sequence
from types import ModuleType, SimpleNamespace

from .. import _runtime
from .._emit.formatting import unformatted
from .._emit.modules import Module, provider_source, tickets_module, tickets_source
from .._generate import module_of
from .._load import Provider
from .naming import registered

_HOME = _runtime.__name__.rpartition(".")[0]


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
        module = registered(f"{name}_{self._digest(source)}")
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
            return builtins.__import__(f"{_HOME}.{name}", fromlist=fromlist)
        return SimpleNamespace(**{each: self.load(each) for each in fromlist})
