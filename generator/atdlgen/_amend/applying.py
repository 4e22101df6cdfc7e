"""Laying amendments over one file."""

from collections.abc import Iterator, Sequence

from .._diagnostics import Reporter
from .._read import Tree
from .._read.namespaces import check_root
from .changes import Change
from .editing import Altered, Editor, Element
from .matching import matches
from .record import Earlier, Limit, Log, Replaced, StrategyLog
from .rules import RuleAmender


def amend(tree: Tree, amendments: Sequence[Change], reporter: Reporter) -> Log:
    """Change the tree in place, by each amendment in turn. Raises Abort."""
    log, editor = Log(), Editor(tree, reporter)
    check_root(tree.root, tree.lines[tree.root], reporter)
    for amendment in amendments:
        amendment.matched = True
        altered = editor.alter(tree.root, amendment)
        log.notes += ((amendment.origin, note) for note in _notes(altered))
        for change in amendment.children:
            strategies = editor.children(tree.root, "Strategy")
            for strategy in matches(editor, change, strategies):
                if change.removes:
                    editor.drop_strategy(strategy)
                    log.notes.append(
                        (change.origin, f"{editor.key(strategy)} is removed")
                    )
                    log.emptied = not editor.children(tree.root, "Strategy")
                else:
                    own = log.strategies[editor.key(strategy)]
                    _StrategyAmender(editor, strategy, own).apply(change)
    editor.drop_unused()
    return log


def _notes(altered: Altered, owner: str = "") -> Iterator[str]:
    for name, (old, new) in altered.items():
        if old != new:
            was = "" if old is None else f" (was {old})"
            yield f"{name}{owner} is {'unset' if new is None else new}{was}"


def _earlier(
    before: Replaced | None, old: str | None, change: Change
) -> tuple[Earlier, ...]:
    """The values that a change to an attribute is to be held against."""
    if before is None:
        return (Earlier(old),)
    last = before.change
    if change.overrides:
        return before.earlier[:1]
    if last.reporter is change.reporter and last.everywhere and not change.everywhere:
        return before.earlier  # An exception to the amendment's own "*".
    return *before.earlier, Earlier(old, last.origin)


class _StrategyAmender:
    def __init__(self, editor: Editor, strategy: Element, log: StrategyLog) -> None:
        self._editor, self._strategy, self._log = editor, strategy, log

    def apply(self, change: Change) -> None:
        editor = self._editor
        rules = RuleAmender(editor, self._strategy, self._log)
        self._alter(self._strategy, change, None)
        # The Edits come first, so that a rule above one can refer to it.
        for child in sorted(change.children, key=lambda child: child.kind != "Edit"):
            match child.kind:
                case "Parameter":
                    self._parameter(child)
                case "Control":
                    self._control(child)
                case "RepeatingGroup":
                    self._group(child)
                case "Edit":
                    rules.edit(child, self._tags())
                case _:
                    rules.rule(child, self._tags())

    def _tags(self) -> dict[str, int | None]:
        return {self._editor.key(p): self._editor.tag(p) for p in self._parameters()}

    def _line(self, change: Change) -> int:
        return self._editor.reporter.borrow(change.reporter, change.line)

    def _alter(
        self, element: Element, change: Change, parameter: str | None, owner: str = ""
    ) -> None:
        altered = self._editor.alter(element, change)
        for note in _notes(altered, owner):
            self._log.note(parameter, change, note)
        if not owner:
            replaced = self._log.replaced[parameter]
            for name, (old, _) in altered.items():
                earlier = _earlier(replaced.get(name), old, change)
                replaced[name] = Replaced(earlier, change, self._line(change))

    def _parameters(self) -> list[Element]:
        editor = self._editor
        holders = self._strategy, *editor.children(
            self._strategy, "Leg", "RepeatingGroup"
        )
        return [
            element
            for holder in holders
            for element in editor.children(holder, "Parameter", "ParameterRef")
            if editor.key(element) not in self._log.removed_parameters
        ]

    def _controls(self) -> list[Element]:
        self._editor.inline_layout(self._strategy)
        return self._editor.within(self._strategy, "Control")

    def _group(self, change: Change) -> None:
        groups = self._editor.children(self._strategy, "RepeatingGroup")
        for group in matches(self._editor, change, groups):
            self._alter(group, change, None)
            for child in change.children:
                self._parameter(child)

    def _parameter(self, change: Change) -> None:
        editor, name = self._editor, change.key
        for found in matches(editor, change, self._parameters()):
            parameter, limits = (
                editor.inline(found, "Parameter"),
                self._log.limits[name],
            )
            if change.removes:
                limits.append(Limit("removal", change, editor.tag(parameter)))
                self._remove_parameter(parameter, change)
                continue
            self._alter(parameter, change, name)
            tag = editor.tag(parameter)
            limits += (Limit("attribute", change, tag, each) for each in change.limits)
            if not (change.attributes or change.content or change.children):
                limits.append(Limit("mention", change, tag))
            for child in change.children:
                self._member(parameter, child)

    def _member(self, parameter: Element, change: Change) -> None:
        editor, name = self._editor, self._editor.key(parameter)
        for pair in matches(editor, change, editor.children(parameter, "EnumPair")):
            if not change.removes:
                self._alter(pair, change, name, f" of {change.key}")
                continue
            editor.mute(pair)
            self._log.removed_members[name, change.key] = self._line(change)
            self._log.note(name, change, f"{change.key} is removed")
            wire = editor.get(pair, "wireValue") or ""
            limit = Limit("member", change, editor.tag(parameter), wire)
            self._log.limits[name].append(limit)

    def _remove_parameter(self, parameter: Element, change: Change) -> None:
        """Leave plain text in its place, which any rule can read, for the model to drop."""
        editor, name, line = self._editor, change.key, self._line(change)
        before = self._log.replaced[name]
        self._log.replaced[name] = {
            each: Replaced(
                _earlier(before.get(each), editor.get(parameter, each), change),
                change,
                line,
            )
            for each in ("use", "constValue")
        }
        self._log.removed_parameters[name] = line
        self._log.note(None, change, f"the parameter {name} is removed")
        scope = editor.get(parameter, "scope")
        parameter.attrib.clear()
        if not editor.is_a(parameter, "Parameter"):  # A reference to nothing.
            parameter.tag = "Parameter"
        for attribute, value in (
            ("name", name),
            ("type", "String_t"),
            ("scope", scope),
        ):
            editor.put(parameter, attribute, value)
        editor.mute(parameter)
        for control in self._controls():
            if (editor.get(control, "parameterRef") or "").strip() == name:
                editor.mute(control)

    def _control(self, change: Change) -> None:
        editor, note = self._editor, self._log.note
        for control in matches(editor, change, self._controls()):
            bound = (editor.get(control, "parameterRef") or "").strip()
            parameter = bound if bound in map(editor.key, self._parameters()) else None
            owner = f" of the control {change.key}"
            if change.removes:
                editor.put(control, "parameterRef", None)
                editor.mute(control)
                self._log.removed_controls.add(change.key)
                note(parameter, change, f"the control {change.key} is removed")
                continue
            self._alter(control, change, parameter, owner)
            for child in change.children:
                for item in matches(
                    editor, child, editor.children(control, "ListItem")
                ):
                    if child.removes:
                        editor.drop(item)
                        note(parameter, child, f"{child.key}{owner} is removed")
                    else:
                        self._alter(item, child, parameter, f" of {child.key}")
