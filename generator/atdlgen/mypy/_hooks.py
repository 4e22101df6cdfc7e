"""Where mypy calls in."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from mypy.checker import TypeChecker
from mypy.nodes import CallExpr, Expression, MemberExpr, MypyFile, TypeInfo
from mypy.options import Options
from mypy.plugin import (
    AttributeContext,
    FunctionContext,
    MethodContext,
    Plugin,
    ReportConfigContext,
)
from mypy.types import Type

from . import _freshness
from ._classes import Classes
from ._files import read
from ._reading import REPLACERS
from ._review import Review
from ._symbols import class_of

_TAKE_ORDER = ("validate", "to_fix", "to_fix_replace", "to_fix_orders", "ticket")
_TAKE_LEG_ORDER = ("add_leg", "set_leg_order")
_WRITES_FIXML = "._runtime.fixml.dumps"


class OrderPlugin(Plugin):
    """Adds errors, and leaves every type as it is."""

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._classes = Classes({}, options)
        self._in_daemon = _freshness.serves_daemon(options)
        self._by_name: dict[str, TypeInfo | None] = {}
        self._review: Review | None = None
        self._excused: TypeChecker | None = None
        """The last checker whose module has a note about a failure."""

    def set_modules(self, modules: dict[str, MypyFile]) -> None:
        super().set_modules(modules)
        self._classes = Classes(modules, self.options)

    def report_config_data(self, ctx: ReportConfigContext) -> str | None:
        return _freshness.digest(read(ctx.path)) if ctx.path.endswith(".py") else None

    def get_additional_deps(self, file: MypyFile) -> list[tuple[int, str, int]]:
        """Called for each file that mypy parses, which the daemon does at each change."""
        if self._in_daemon and not file.is_stub:
            source = read(file.path)
            self._classes.forget(file, source)
            with suppress(Exception):  # It leans on the daemon's insides.
                _freshness.stamp(file, source)
        return []

    def get_function_hook(
        self, fullname: str
    ) -> Callable[[FunctionContext], Type] | None:
        if fullname in REPLACERS:
            return self._on_replace
        if fullname.endswith(_WRITES_FIXML):
            base = self._generated(f"{fullname.removesuffix('.fixml.dumps')}.Strategy")
            return None if base is None else partial(self._on_order, base)
        info = self._generated(fullname)
        return None if info is None else partial(self._on_constructor, info)

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        owner, _, name = fullname.rpartition(".")
        if name in _TAKE_LEG_ORDER:
            ticket = self._class(owner)
            base = None if ticket is None else ticket.get_containing_type_info(name)
            if base is not None and self._classes.is_generated(base):
                return partial(self._on_ticket, base)
        info = self._generated(owner) if name in _TAKE_ORDER else None
        return None if info is None else partial(self._on_order, info)

    def get_attribute_hook(
        self, fullname: str
    ) -> Callable[[AttributeContext], Type] | None:
        info = self._generated(fullname.rpartition(".")[0])
        return None if info is None else partial(self._on_attribute, info)

    def _class(self, fullname: str) -> TypeInfo | None:
        entry = self.lookup_fully_qualified(fullname) if "." in fullname else None
        node = None if entry is None else entry.node
        return node if isinstance(node, TypeInfo) else None

    def _generated(self, fullname: str) -> TypeInfo | None:
        """The class of this name, if it is a generated strategy or leg, or extends one."""
        if self._in_daemon or fullname not in self._by_name:
            info = self._class(fullname)
            ours = info is not None and self._classes.base_of(info) is not None
            self._by_name[fullname] = info if ours else None
        return self._by_name[fullname]

    def _on_constructor(self, info: TypeInfo, ctx: FunctionContext) -> Type:
        with self._reviewing(ctx) as review:
            if isinstance(ctx.context, CallExpr):
                review.constructor(info, ctx.context)
        return ctx.default_return_type

    def _on_replace(self, ctx: FunctionContext) -> Type:
        with self._reviewing(ctx) as review:
            info = class_of(ctx.default_return_type)
            if info and isinstance(ctx.context, CallExpr) and ctx.context.args:
                review.replace(info, ctx.context)
        return ctx.default_return_type

    def _on_order(self, info: TypeInfo, ctx: FunctionContext | MethodContext) -> Type:
        with self._reviewing(ctx) as review:
            if isinstance(ctx.context, CallExpr) and (order := _order_argument(ctx)):
                review.order(info, order, ctx.context)
        return ctx.default_return_type

    def _on_ticket(self, base: TypeInfo, ctx: MethodContext) -> Type:
        with self._reviewing(ctx) as review:
            if order := _order_argument(ctx):
                review.leg_order(base, order)
        return ctx.default_return_type

    def _on_attribute(self, info: TypeInfo, ctx: AttributeContext) -> Type:
        if ctx.is_lvalue and isinstance(ctx.context, MemberExpr):
            with self._reviewing(ctx) as review:
                review.assignment(class_of(ctx.type) or info, ctx.context)
        return ctx.default_attr_type

    @contextmanager
    def _reviewing(
        self, ctx: FunctionContext | MethodContext | AttributeContext
    ) -> Iterator[Review]:
        """Run a check. If it fails, say so once in the module and let mypy go on."""
        checker = ctx.api
        assert isinstance(checker, TypeChecker)
        if self._review is None or self._review.checker is not checker:
            self._review = Review(checker, self._classes)
        review = self._review
        try:
            try:
                yield review
            finally:
                _freshness.depend(checker, review.reader.consulted)
        except (Exception, SystemExit) as error:  # noqa: BLE001
            if self._excused is not checker:
                self._excused = checker
                reason = " ".join(f"{type(error).__name__}: {error}".split())
                note = f"atdlgen could not check this order ({reason})"
                checker.note(note, ctx.context)


def _order_argument(ctx: FunctionContext | MethodContext) -> Expression | None:
    given = dict(zip(ctx.callee_arg_names, ctx.args, strict=True))
    return next(iter(given.get("order", ())), None)
