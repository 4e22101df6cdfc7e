"""What a name in the user's code refers to, and how a constant was defined."""

import ast
from collections.abc import Mapping

from mypy import nodes
from mypy.nodes import Expression, MypyFile, SymbolNode, TypeAlias, TypeInfo, Var
from mypy.types import (
    FunctionLike,
    Instance,
    Type,
    TypeType,
    TypeVarType,
    get_proper_type,
)

from ._files import read

REPLACERS = ("dataclasses.replace", "copy.replace")

_SIGNS: Mapping[type[ast.AST], str] = {
    ast.USub: "-",
    ast.UAdd: "+",
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.BitOr: "|",
}


def symbol(expression: Expression) -> SymbolNode | None:
    """The definition that a dotted name leads to, through any import or alias."""
    if not isinstance(expression, nodes.RefExpr):
        return None
    node = expression.node
    if node is None and isinstance(expression, nodes.MemberExpr):
        owner = symbol(expression.expr)
        if isinstance(owner, Var) and (owner.is_self or owner.is_cls):
            owner = class_of(owner.type)
        if isinstance(owner, TypeInfo):
            node = _defined(owner.get(expression.name))
        elif isinstance(owner, MypyFile):
            node = _defined(owner.names.get(expression.name))
    return class_of(node.target) if isinstance(node, TypeAlias) else node


def class_of(type_: Type | None) -> TypeInfo | None:
    """The class of an instance, or the one that a class object is."""
    proper = get_proper_type(type_)
    if isinstance(proper, TypeType):
        proper = proper.item
    elif isinstance(proper, FunctionLike) and proper.is_type_obj():
        return proper.type_object()
    if isinstance(proper, TypeVarType):
        proper = get_proper_type(proper.upper_bound)
    return proper.type if isinstance(proper, Instance) else None


def _defined(entry: nodes.SymbolTableNode | None) -> SymbolNode | None:
    return None if entry is None else entry.node


def is_constant(variable: Var) -> bool:
    """Whether it is Final, and no enum's member or default of an instance's field."""
    if not variable.is_final:
        return False
    owner = variable.info
    if not owner:
        return True
    has_fields = "dataclass" in owner.metadata or "attrs" in owner.metadata
    return not owner.is_enum and (variable.is_classvar or not has_fields)


def definition(variable: Var, home: MypyFile, builtins: MypyFile) -> Expression | None:
    """The right-hand side of a constant in another module.

    mypy keeps that module's names but not its statements, so its source is read again.
    """
    body = ast.parse(read(home.path)).body
    *classes, name = variable.fullname[len(home.fullname) + 1 :].split(".")
    for outer in classes:
        inner = (s for s in body if isinstance(s, ast.ClassDef) and s.name == outer)
        body = [statement for found in inner for statement in found.body]
    for statement in body:
        match statement:
            case ast.AnnAssign(ast.Name(target), _, ast.expr() as value) if (
                target == name
            ):
                return _Translator(variable.info or None, home, builtins).translate(
                    value
                )
    return None


class _Translator:
    """Turns the expressions that can be known from Python's tree into mypy's."""

    def __init__(self, *scopes: TypeInfo | MypyFile | None) -> None:
        self._tables = [scope.names for scope in scopes if scope is not None]

    def translate(self, node: ast.expr) -> Expression:
        again = self.translate
        match node:
            case ast.Constant(bool() | None as value):
                return self._name(str(value))
            case ast.Constant(int(value)):
                return nodes.IntExpr(value)
            case ast.Constant(float(value)):
                return nodes.FloatExpr(value)
            case ast.Constant(str(value)):
                return nodes.StrExpr(value)
            case ast.Name(name):
                return self._name(name)
            case ast.Attribute(owner, name):
                return nodes.MemberExpr(again(owner), name)
            case ast.Subscript(base, index):
                return nodes.IndexExpr(again(base), again(index))
            case ast.UnaryOp(sign, operand) if type(sign) in _SIGNS:
                return nodes.UnaryExpr(_SIGNS[type(sign)], again(operand))
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                return nodes.OpExpr(_SIGNS[type(sign)], again(left), again(right))
            case ast.Tuple(items):
                return nodes.TupleExpr([*map(again, items)])
            case ast.List(items):
                return nodes.ListExpr([*map(again, items)])
            case ast.Set(items):
                return nodes.SetExpr([*map(again, items)])
            case ast.Call(callee, given, named) if all(each.arg for each in named):
                return nodes.CallExpr(
                    again(callee),
                    [*map(again, given), *(again(each.value) for each in named)],
                    [nodes.ARG_POS] * len(given) + [nodes.ARG_NAMED] * len(named),
                    [*[None] * len(given), *(each.arg for each in named)],
                )
        return nodes.EllipsisExpr()

    def _name(self, name: str) -> Expression:
        result = nodes.NameExpr(name)
        entry = next((table[name] for table in self._tables if name in table), None)
        result.node = _defined(entry)
        return result
