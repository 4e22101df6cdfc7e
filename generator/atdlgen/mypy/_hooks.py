"""Where mypy calls in."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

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
from ._symbols import REPLACERS, class_of

if TYPE_CHECKING:
    from ._review import Review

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
        if isinstance(call := ctx.context, CallExpr):
            self._run(ctx, lambda review: review.constructor(info, call))
        return ctx.default_return_type

    def _on_replace(self, ctx: FunctionContext) -> Type:
        info, call = class_of(ctx.default_return_type), ctx.context
        if info and isinstance(call, CallExpr) and call.args:
            self._run(ctx, lambda review: review.replace(info, call))
        return ctx.default_return_type

    def _on_order(self, info: TypeInfo, ctx: FunctionContext | MethodContext) -> Type:
        if isinstance(call := ctx.context, CallExpr) and (
            order := _order_argument(ctx)
        ):
            self._run(ctx, lambda review: review.order(info, order, call))
        return ctx.default_return_type

    def _on_ticket(self, base: TypeInfo, ctx: MethodContext) -> Type:
        if order := _order_argument(ctx):
            self._run(ctx, lambda review: review.leg_order(base, order))
        return ctx.default_return_type

    def _on_attribute(self, info: TypeInfo, ctx: AttributeContext) -> Type:
        if ctx.is_lvalue and isinstance(target := ctx.context, MemberExpr):
            owner = class_of(ctx.type) or info
            self._run(ctx, lambda review: review.assignment(owner, target))
        return ctx.default_attr_type

    def _run(
        self,
        ctx: FunctionContext | MethodContext | AttributeContext,
        check: "Callable[[Review], None]",
    ) -> None:
        """Run a check. If it fails, say so once in the module and let mypy go on."""
        checker = ctx.api
        assert isinstance(checker, TypeChecker)
        if self._review is None or self._review.checker is not checker:
            from ._review import Review  # Most runs of mypy meet no order.

            self._review = Review(checker, self._classes)
        review = self._review
        try:
            try:
                check(review)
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
