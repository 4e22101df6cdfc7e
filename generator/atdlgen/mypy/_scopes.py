"""What a function, or the top level of a module, assigns."""

from collections.abc import Iterator, Sequence

from mypy import nodes
from mypy.nodes import Expression, FuncItem, MypyFile, Statement, Var


class Scope:
    """The assignments in a function or a module, and in whatever is defined inside it."""

    def __init__(self, root: FuncItem | MypyFile) -> None:
        copies = root.expanded if isinstance(root, FuncItem) else []
        self.roots: Sequence[FuncItem | MypyFile] = copies or [root]
        """mypy checks a copy of a function for each value of a constrained TypeVar."""
        self.assignments: dict[Expression, Expression | None] = {}
        """Each target with its new value, where one expression gives that."""
        self.constants: dict[Var, Expression] = {}
        self.discarded: set[Expression] = set()
        """The expressions that are statements."""
        self.loops: list[range] = []
        self.functions: list[range] = []
        """The lines of each function inside this one."""
        for each in self.roots:
            self._visit(each.defs if isinstance(each, MypyFile) else each.body.body)

    def _visit(self, statements: Sequence[Statement]) -> None:
        for statement in statements:
            self._note(statement)
            for block in _blocks(statement):
                if block is not None and not block.is_unreachable:
                    self._visit(block.body)

    def _note(self, statement: Statement) -> None:
        match statement:
            case nodes.ExpressionStmt():
                self.discarded.add(statement.expr)
            case nodes.AssignmentStmt():
                for target in statement.lvalues:
                    self._assign(target, statement.rvalue)
                    node = target.node if isinstance(target, nodes.NameExpr) else None
                    if statement.is_final_def and isinstance(node, Var):
                        self.constants[node] = statement.rvalue
            case nodes.OperatorAssignmentStmt():
                self._assign(statement.lvalue, None)
            case nodes.WithStmt():
                for alias in filter(None, statement.target):
                    self._assign(alias, None)
            case nodes.ForStmt():
                self._assign(statement.index, None)
                self.loops.append(_lines(statement))
            case nodes.WhileStmt():
                self.loops.append(_lines(statement))
            case nodes.FuncDef():
                self.functions.append(_lines(statement))
            case nodes.Decorator():
                self._visit([statement.func])
            case nodes.OverloadedFuncDef():
                self._visit([*statement.items, *filter(None, [statement.impl])])

    def _assign(self, target: Expression, value: Expression | None) -> None:
        if isinstance(target, nodes.StarExpr):
            self._assign(target.expr, None)
        elif isinstance(target, nodes.TupleExpr | nodes.ListExpr):
            values = _unpacked(target.items, value)
            for index, item in enumerate(target.items):
                self._assign(item, values[index] if values else None)
        else:
            self.assignments[target] = value


def _unpacked(targets: list[Expression], value: Expression | None) -> list[Expression]:
    """The value for each target of `a, b = 1, 2`; none where that is not plain."""
    if not isinstance(value, nodes.TupleExpr | nodes.ListExpr):
        return []
    starred = any(isinstance(each, nodes.StarExpr) for each in targets + value.items)
    return [] if starred or len(targets) != len(value.items) else value.items


def _lines(statement: Statement) -> range:
    return range(statement.line, (statement.end_line or statement.line) + 1)


def _blocks(statement: Statement) -> Iterator[nodes.Block | None]:
    match statement:
        case nodes.Block():
            yield statement
        case nodes.FuncDef() | nodes.WithStmt():
            yield statement.body
        case nodes.ClassDef():
            yield statement.defs
        case nodes.ForStmt() | nodes.WhileStmt():
            yield from (statement.body, statement.else_body)
        case nodes.IfStmt():
            yield from (*statement.body, statement.else_body)
        case nodes.MatchStmt():
            yield from statement.bodies
        case nodes.TryStmt():
            yield from (statement.body, *statement.handlers)
            yield from (statement.else_body, statement.finally_body)
