"""The source files of a generated package."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from .._model.document import Document, Strategy
from .._resources import resource
from .._runtime.version import RUNTIME
from .descriptions import module_doc
from .expressions import Functions
from .formatting import Call, assignment, call, statement
from .names import StrategyNames
from .quoting import docstring, string
from .rooms import MARK
from .strategies import StrategyWriter, ticket_name
from .tickets import TicketWriter
from .values import ModuleScope

FIXML_MODULE = "fixml"

_SHARED = (
    "STRATEGIES",
    "Fields",
    "Strategy",
    "ValidationError",
    "Violation",
    "from_dict",
    "from_fix",
)
_SHARED_BY_TICKETS = ("Control", "LegForm", "ListItem", "Panel", "Ticket")


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(resource("templates")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _render(template: str, **values: object) -> str:
    return MARK + _environment().get_template(template).render(values)


def tickets_module(module: str) -> str:
    return f"{module}_tickets"


@dataclass(frozen=True)
class Module:
    """What a provider's module and its tickets are written from."""

    name: str
    documents: Sequence[Document]
    names: Mapping[str, StrategyNames]
    amendments: Sequence[str]
    command: str
    """The command that generates it again."""
    has_tickets: bool

    @property
    def strategies(self) -> list[Strategy]:
        return [s for document in self.documents for s in document.strategies]


def provider_source(module: Module, advance: Callable[[], None] = lambda: None) -> str:
    """The module of the strategies' classes. `advance` is called after each."""
    scope = ModuleScope()
    functions = Functions(scope)
    tickets = tickets_module(module.name) if module.has_tickets else None
    roots, definitions = _roots(module.documents, scope)
    classes = []
    for document, root in zip(module.documents, roots, strict=True):
        for strategy in document.strategies:
            own = module.names[strategy.name]
            writer = StrategyWriter(strategy, own, scope, functions)
            classes.append(writer.view(document, tickets, root))
            advance()
    used = {s.name: module.names[s.name].cls for s in module.strategies}
    if tickets:
        scope.need("TYPE_CHECKING")
    return _render(
        "provider.py.j2",
        doc=docstring(module_doc(module.documents, module.amendments), 0),
        scope=scope,
        functions=functions,
        tickets_import=tickets and statement(f"from . import {tickets} as _tickets", 4),
        exports=_exports([*_SHARED, *used.values()]),
        require=statement(
            call("_rt.require", str(RUNTIME), "__name__", string(module.command)), 0
        ),
        roots=definitions,
        classes=classes,
        table=_table([f"{string(name)}: {cls}" for name, cls in used.items()]),
    )


def _roots(
    documents: Sequence[Document], scope: ModuleScope
) -> tuple[list[str], list[str]]:
    """The name of each file's `_rt.Provider`, and the definitions of those names.

    Files that agree share one, which is what lets a replace go from one to another.
    """
    names: dict[Call, str] = {}
    chosen = []
    for document in documents:
        keywords = scope.options(
            strategy_tag=document.strategy_tag,
            version_tag=document.version_tag,
            draft_tag=document.draft_tag,
            supports_group=document.supports_group,
            can_change_strategy=document.can_change_strategy,
        )
        code = call("_rt.Provider", **keywords)
        if code not in names:
            number = len(names) + 1
            names[code] = (
                scope.names.claim(f"_PROVIDER_{number}") if names else "_PROVIDER"
            )
        chosen.append(names[code])
    return chosen, [assignment(name, code, 0) for code, name in names.items()]


def tickets_source(module: Module) -> str:
    """The module of the strategies' order forms."""
    scope = ModuleScope()
    functions = Functions(scope)
    names = [module.names[strategy.name] for strategy in module.strategies]
    forms = [
        TicketWriter(strategy, own, scope, functions).view()
        for strategy, own in zip(module.strategies, names, strict=True)
    ]
    return _render(
        "tickets.py.j2",
        scope=scope,
        functions=functions,
        provider_import=statement(f"from . import {module.name} as _provider", 0),
        uses_tickets=any(form.controls for form in forms),
        exports=_exports([*_SHARED_BY_TICKETS, *map(ticket_name, names)]),
        tickets=forms,
    )


def fixml_source() -> str:
    """The module that turns orders into FIXML and back."""
    return _render("fixml.py.j2")


def _table(entries: list[str]) -> str:
    code = Call("", tuple(entries), "{}")
    short = all(len(entry) < 80 for entry in entries)
    return assignment(
        "STRATEGIES: dict[str, type[Strategy]]", code if short else str(code), 0
    )


def _exports(names: Iterable[str]) -> str:
    """__all__, in the order that linters ask for: constants, classes, functions."""

    def rank(name: str) -> tuple[int, str]:
        group = (
            0
            if name.isupper() and len(name.encode()) > 1
            else 1 if name[0].isupper() else 2
        )
        return group, re.sub("[1-9][0-9]*|0[0-9]*", _as_number, name)

    return assignment(
        "__all__", Call("", tuple(map(string, sorted(names, key=rank))), "[]"), 0
    )


def _as_number(digits: re.Match[str]) -> str:
    """Digits as text that sorts by their value; with a leading 0, as a fraction."""
    text = digits[0]
    return f"0{text}!" if text[0] == "0" else f"1{len(text):04}{text}"
