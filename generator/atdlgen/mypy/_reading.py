"""Reading values, orders and `order` dictionaries out of the user's expressions."""

from collections.abc import Callable, Mapping
from operator import getitem
from typing import Any

from mypy import nodes
from mypy.nodes import CallExpr, Expression, MemberExpr, MypyFile, TypeInfo, Var

from . import _values
from ._classes import Classes, Kind
from ._drafts import ANY_FIELDS, UNKNOWN, Draft, Entry, Standard
from ._symbols import REPLACERS, definition, is_constant, symbol

_KEYWORDS = {"True": True, "False": False, "None": None}
_COLLECTIONS: Mapping[type[Expression], Callable[[list[object]], object]] = {
    nodes.ListExpr: list,
    nodes.SetExpr: set,
    nodes.TupleExpr: tuple,
}


class Reader:
    """Reads the expressions of one module."""

    def __init__(
        self,
        classes: Classes,
        trees: Mapping[str, MypyFile],
        local_constant: Callable[[Var], Expression | None],
    ) -> None:
        self._classes, self._trees = classes, trees
        self._local_constant = local_constant
        self._constants: dict[Var, object] = {}
        self._kinds: dict[TypeInfo, Kind | None] = {}
        self._enums: dict[TypeInfo, Any] = {}
        self._drafts: dict[tuple[TypeInfo, CallExpr], Draft] = {}
        self.consulted: set[str] = set()
        """The other modules that what was read has come from."""

    def kind(self, info: TypeInfo) -> Kind | None:
        """The generated class that this one is, or plainly extends."""
        if info not in self._kinds:
            if (base := self._classes.base_of(info)) is not None:
                self.consulted.update(self._classes.modules(base))
            self._kinds[info] = None if base is None else self._classes.kind(base)
        return self._kinds[info]

    def any_leg(self, neighbour: TypeInfo) -> Kind | None:
        """A leg of whichever strategy, if the package of this class has legs."""
        self.consulted.update(self._classes.modules(neighbour))
        package = self._classes.package(neighbour)
        cls = getattr(package.runtime, "Leg", None)
        return None if cls is None else Kind(cls, package)

    def draft(self, expression: Expression) -> Draft | None:
        """The strategy or leg that a constructor makes, or a `replace` of one."""
        if not isinstance(expression, CallExpr):
            return None
        callee = symbol(expression.callee)
        if isinstance(callee, TypeInfo):
            return self.constructed(callee, expression)
        if callee is not None and callee.fullname in REPLACERS and expression.args:
            original = self.draft(expression.args[0])
            return original and self.replaced(original, expression)
        return None

    def constructed(self, info: TypeInfo, call: CallExpr) -> Draft | None:
        if (info, call) not in self._drafts and (kind := self.kind(info)):
            # A subclass, or a variable such as a partial, may fill in what is left out.
            plain = self._classes.is_generated(info) and symbol(call.callee) is info
            draft = Draft(kind, _left_out(kind) if plain else {})
            self._drafts[info, call] = self.replaced(draft, call)
        return self._drafts.get((info, call))

    def replaced(self, draft: Draft, call: CallExpr) -> Draft:
        """A draft with the keyword arguments of a call."""
        if nodes.ARG_STAR2 in call.arg_kinds:
            draft = Draft(draft.kind)
        return self.assigned(draft, keywords(call))

    def assigned(self, draft: Draft, given: Mapping[str, Expression]) -> Draft:
        values = dict(draft.values)
        sources = {k: source for k, source in given.items() if k in draft.kind.fields}
        for name, source in sources.items():
            if draft.kind.is_leg and name == "order":
                values[name] = self.standard(source)
            elif draft.kind.has_legs and name == "legs":
                values[name] = self._legs(draft, source)
            else:
                values[name] = self.value(source)
        known = {name: value for name, value in values.items() if value is not UNKNOWN}
        return Draft(draft.kind, known, sources)

    def _legs(self, owner: Draft, source: Expression) -> object:
        if not isinstance(source, nodes.ListExpr):
            return UNKNOWN
        if any(isinstance(item, nodes.StarExpr) for item in source.items):
            return UNKNOWN
        blank, legs = Draft(owner.kind.leg), map(self.draft, source.items)
        return [
            leg if leg and leg.kind.cls is blank.kind.cls else blank for leg in legs
        ]

    def standard(self, source: Expression) -> Standard:
        """The fields in a dictionary display, or in `dict(Side=...)`."""
        entries = []
        if isinstance(source, nodes.DictExpr):
            for key, value in source.items:
                name = UNKNOWN if key is None else self.value(key)
                name = name if isinstance(name, str | int) else UNKNOWN
                entries.append(Entry(name, self.value(value), key or value, value))
        elif isinstance(source, CallExpr) and _name(source.callee) == "builtins.dict":
            for name, value in zip(source.arg_names, source.args, strict=True):
                entries.append(Entry(name or UNKNOWN, self.value(value), value, value))
        else:
            return ANY_FIELDS
        return Standard(tuple(entries), all(e.key is not UNKNOWN for e in entries))

    def value(self, source: Expression) -> object:
        """The value of an expression, or UNKNOWN."""
        if isinstance(source, (nodes.IntExpr, nodes.FloatExpr, nodes.StrExpr)):
            return source.value
        if isinstance(source, nodes.NameExpr) and source.name in _KEYWORDS:
            return _KEYWORDS[source.name]
        if isinstance(source, nodes.RefExpr):
            return self._named(source)
        if isinstance(source, CallExpr):
            return self._called(source)
        if isinstance(source, nodes.IndexExpr):
            if enum := self._enum(symbol(source.base)):
                return _values.attempt(getitem, enum, self.value(source.index))
            return UNKNOWN
        if isinstance(source, nodes.UnaryExpr):
            return _values.signed(source.op, self.value(source.expr))
        if isinstance(source, nodes.OpExpr):
            left, right = self.value(source.left), self.value(source.right)
            if isinstance(left, _values.Naive) and _is_span(source.right):
                return left
            return _values.operate(source.op, left, right)
        if isinstance(source, nodes.ListExpr | nodes.SetExpr | nodes.TupleExpr):
            items = [self.value(item) for item in source.items]
            if all(item is not UNKNOWN for item in items):
                return _values.attempt(_COLLECTIONS[type(source)], items)
        return UNKNOWN

    def _named(self, source: Expression) -> object:
        variable = symbol(source)
        if not isinstance(variable, Var):
            return UNKNOWN
        if variable.fullname in _values.CONSTANTS:
            return _values.CONSTANTS[variable.fullname]
        if variable.info and (enum := self._enum(variable.info)):
            return enum.__members__.get(variable.name, UNKNOWN)
        if not is_constant(variable):
            return UNKNOWN
        if variable not in self._constants:
            self._constants[variable] = UNKNOWN  # It may refer to itself.
            self._constants[variable] = self._constant(variable)
        return self._constants[variable]

    def _enum(self, node: nodes.SymbolNode | None) -> Any:
        """The generated enum that a symbol is, or None."""
        if not isinstance(node, TypeInfo) or not node.is_enum:
            return None
        if node not in self._enums and self._classes.is_generated(node):
            self._enums[node] = self._classes.enum(node)
        return self._enums.get(node)

    def _constant(self, variable: Var) -> object:
        source = self._local_constant(variable)
        if source is None and (home := self._home(variable)) is not None:
            self.consulted.add(home.fullname)
            source = definition(variable, home, self._trees["builtins"])
        value = UNKNOWN if source is None else self.value(source)
        # Final holds the name still, but not the contents.
        return UNKNOWN if isinstance(value, list | set) else value

    def _home(self, variable: Var) -> MypyFile | None:
        if variable.info:
            return self._trees.get(variable.info.module_name)
        return self._trees.get(variable.fullname.rpartition(".")[0])

    def _called(self, call: CallExpr) -> object:
        if any(kind.is_star() for kind in call.arg_kinds):
            return UNKNOWN
        callee, function = call.callee, _name(call.callee)
        if len(call.args) == 1 and (enum := self._enum(symbol(callee))):
            return _values.attempt(enum, self.value(call.args[0]))
        replaces = isinstance(callee, MemberExpr) and callee.name == "replace"
        if not (replaces or _values.is_foreseeable(function)):
            return UNKNOWN
        named: dict[str, Any] = {k: self.value(v) for k, v in keywords(call).items()}
        given = [self.value(each) for each in call.args[: len(call.args) - len(named)]]
        if isinstance(callee, MemberExpr) and replaces:
            return (
                UNKNOWN if given else _values.replaced(self.value(callee.expr), named)
            )
        return _values.call(function, given, named)


def keywords(call: CallExpr) -> dict[str, Expression]:
    pairs = zip(call.arg_names, call.args, strict=True)
    return {name: argument for name, argument in pairs if name is not None}


def _left_out(kind: Kind) -> dict[str, object]:
    """The value of each field that a constructor need not be given."""
    values: dict[str, object] = dict.fromkeys(kind.optional)
    if kind.is_leg:
        values["order"] = Standard()
    elif kind.has_legs and "legs" in values:
        values["legs"] = []
    return values


def _is_span(source: Expression) -> bool:
    return isinstance(source, CallExpr) and _name(source.callee) == "datetime.timedelta"


def _name(callee: Expression) -> str:
    """The full name of a class or a function. A method has that of the class as written."""
    found = symbol(callee)
    if isinstance(callee, MemberExpr) and not isinstance(found, TypeInfo):
        owner = symbol(callee.expr)
        if isinstance(owner, TypeInfo):
            return f"{owner.fullname}.{callee.name}"
    return "" if found is None else found.fullname
