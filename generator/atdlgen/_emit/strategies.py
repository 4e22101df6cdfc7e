"""What the template needs to lay out a strategy's class."""

from collections.abc import Iterator
from dataclasses import dataclass, fields

from .._model.document import Document, Strategy
from .._model.forms import fields_read
from .._model.standard import fields_by_name
from .._runtime.legs.terms import Legs
from .._runtime.scopes.scope import Listing, Scope
from .._runtime.wire.tables import TAGS
from .descriptions import strategy_doc
from .expressions import Functions
from .formatting import Call, Code, assignment, call, signature, statement, tuple_of
from .methods import MethodWriter
from .names import StrategyNames
from .parameters import Entry, EnumView, ParameterWriter
from .quoting import docstring, string
from .values import ModuleScope
from .wording import describe_legs

_OPTIONS = "kw_only=True, slots=True, eq=False, repr=False"
"""Record has __eq__ and __repr__."""


@dataclass(frozen=True)
class Method:
    signature: str
    body: list[str]


@dataclass(frozen=True)
class ClassView:
    """A strategy, or the leg class inside it."""

    decorator: str
    header: str
    doc: str
    enums: list[EnumView]
    leg: "ClassView | None"
    fields: list[Entry]
    metadata: list[str]
    methods: list[Method]
    ticket: Method | None = None
    declarations: tuple[str, ...] = ()
    """What follows the class: its encoders, and the calls that hand them to it."""


def ticket_name(names: StrategyNames) -> str:
    return f"{names.cls}Ticket"


class StrategyWriter:
    def __init__(
        self,
        strategy: Strategy,
        names: StrategyNames,
        scope: ModuleScope,
        functions: Functions,
    ) -> None:
        self._strategy, self._names, self._scope = strategy, names, scope
        self._methods = MethodWriter(strategy, names, scope, functions)

    def view(
        self, document: Document, tickets_module: str | None, provider: str
    ) -> ClassView:
        strategy, name = self._strategy, self._names.cls
        enums, entries, methods = self._members(of_leg=False)
        if strategy.legs is not None:
            entries.append(self._legs_field(strategy.legs))
            if body := self._methods.check_legs():
                arguments = (
                    "self",
                    "wire: _rt.Wire",
                    "legs: _rt.CheckedLegs",
                    "faults: _rt.Faults",
                )
                methods.append(
                    Method(
                        signature(
                            "_check_legs",
                            (*arguments, *self._order_and_now()),
                            "None",
                            4,
                        ),
                        body,
                    )
                )
        base = "Strategy" if strategy.legs is None else "_rt.MultilegStrategy"
        metadata = [
            assignment(target, value, 4) for target, value in self._metadata(provider)
        ]
        return ClassView(
            decorator=f"@{self._scope.need('dataclass')}({_OPTIONS})",
            header=statement(f"class {name}({base}):", 0),
            doc=docstring(strategy_doc(strategy, document, self._names), 4),
            enums=enums,
            leg=None if strategy.legs is None else self._leg(),
            fields=entries,
            metadata=metadata,
            methods=methods,
            ticket=self._ticket(tickets_module) if tickets_module else None,
            declarations=tuple(self._declarations()),
        )

    def _order_and_now(self) -> tuple[str, str]:
        return "order: _rt.Known | None", f"now: {self._scope.need('datetime')} | None"

    def _leg(self) -> ClassView:
        enums, entries, methods = self._members(of_leg=True)
        return ClassView(
            decorator=f"    @dataclass({_OPTIONS})",
            header="    class Leg(_rt.Leg):",
            doc=docstring(["One leg. Its standard fields go in `order`."], 8),
            enums=enums,
            leg=None,
            fields=entries,
            metadata=[],
            methods=methods,
        )

    def _members(
        self, *, of_leg: bool
    ) -> tuple[list[EnumView], list[Entry], list[Method]]:
        indent = 8 if of_leg else 4
        writer = ParameterWriter(self._names, self._scope, indent)
        parameters = [p for p in self._strategy.parameters if p.per_leg is of_leg]
        methods = []
        if body := self._methods.encode(parameters, indent + 4, of_leg=of_leg):
            arguments = (
                "self",
                "wire: _rt.Wire",
                "faults: _rt.Faults",
                *self._order_and_now(),
            )
            methods.append(
                Method(signature("_encode", arguments, "None", indent), body)
            )
        enums = [
            writer.enum(parameter) for parameter in parameters if parameter.enumerated
        ]
        return enums, [writer.field(p) for p in parameters], methods

    def _declarations(self) -> Iterator[str]:
        writer, cls = ParameterWriter(self._names, self._scope, 0), self._names.cls
        for of_leg in (True, False) if self._strategy.legs else (False,):
            owner = f"{cls}.Leg" if of_leg else cls
            own = [p for p in self._strategy.parameters if p.per_leg is of_leg]
            names = [self._methods.encoders[parameter.name] for parameter in own]
            for name, parameter in zip(names, own, strict=True):
                yield assignment(name, writer.encoder(parameter, owner), 0)
            yield statement(call(f"{owner}._declare", *names), 0)

    def _legs_field(self, legs: Legs) -> Entry:
        default = ""
        if not legs.minimum:
            default = f" = {self._scope.need('_field')}(default_factory=list[Leg])"
        return Entry(
            f"    legs: list[Leg]{default}", docstring([describe_legs(legs)], 4)
        )

    def _metadata(self, provider: str) -> Iterator[tuple[str, Code]]:
        strategy, value = self._strategy, self._scope.value
        yield "NAME", string(strategy.name)
        yield "WIRE_VALUE", string(strategy.wire_value)
        if strategy.version is not None:
            yield "VERSION", string(strategy.version)
        yield "MSG_TYPE", string(strategy.msg_type)
        read = dict.fromkeys(o.name for r in strategy.rules for o in r.reads if o.field)
        if read:
            yield "ORDER_FIELDS", value(tuple(read))
        if strategy.legs is not None:
            given = {f.name: getattr(strategy.legs, f.name) for f in fields(Legs)}
            keywords = self._scope.options(**given)
            if strategy.legs.severable is False:
                keywords["severable"] = "False"
            yield "LEGS", call("_rt.Legs", **keywords)
            yield "_LEG", "Leg"
        yield "_PROVIDER", provider
        names = dict.fromkeys(
            name for name in (*read, *fields_read(strategy.layout)) if name not in TAGS
        )
        if others := tuple((name, fields_by_name()[name].tag) for name in names):
            yield "_ORDER_TAGS", value(others)
        if strategy.scopes:
            yield "_SCOPES", tuple_of(map(self._applicability, strategy.scopes))

    def _listing(self, listing: Listing) -> Call | None:
        keywords = self._scope.options(only=listing.only, never=listing.never)
        return call("_rt.Listing", **keywords) if keywords else None

    def _applicability(self, scope: Scope) -> Call:
        regions = [
            call(
                "_rt.Region",
                string(region.name),
                included=None if region.included else "False",
                countries=self._listing(region.countries),
            )
            for region in scope.regions
        ]
        return call(
            "_rt.Scope",
            regions=tuple_of(regions) if regions else None,
            markets=self._listing(scope.markets),
            security_types=self._listing(scope.security_types),
            clients=self._listing(scope.clients),
        )

    def _ticket(self, module: str) -> Method:
        name = ticket_name(self._names)
        arguments = (
            "cls",
            "order: _rt.Order | None = None",
            "*",
            f"now: {self._scope.need('datetime')} | None = None",
            "original: Strategy | _rt.Message | None = None",
        )
        opening = call(f"return tickets.{name}", "cls", "order", "now", "original")
        body = [
            statement(f"from . import {module} as tickets", 8),
            "",
            statement(opening, 8),
        ]
        return Method(signature("ticket", arguments, f'"_tickets.{name}"', 4), body)
