"""Laying amendments over one file."""

from collections.abc import Iterable, Iterator, Sequence

from .._diagnostics import Reporter, quote
from .._read import Tree
from .._read.namespaces import check_root, split_name
from .._read.vocabulary import vocabulary
from .changes import EVERY, Change
from .editing import Editor, Element
from .record import Log, Replaced, StrategyLog


def amend(tree: Tree, amendments: Sequence[Change], reporter: Reporter) -> Log:
    """Change the tree in place, by each amendment in turn. Raises Abort."""
    log, editor = Log(), Editor(tree, reporter)
    check_root(tree.root, tree.lines[tree.root], reporter)
    for amendment in amendments:
        amendment.matched = True
        changed = _alter(editor, tree.root, amendment)
        log.notes += ((amendment.origin, note) for note in _notes(changed))
        for change in amendment.children:
            strategies = editor.children(tree.root, "Strategy")
            for strategy in _matches(editor, change, strategies):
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


def report_unmatched(changes: Iterable[Change], module: str, place: str = "") -> None:
    """Report each change that no file of a module had a match for."""
    for change in changes:
        what = f"{change.kind} {quote(change.key)}" if change.key else change.kind
        if change.matched:
            named = change.key not in ("", EVERY)
            report_unmatched(change.children, module, f" in the {what}" * named + place)
            continue
        message = f"{module} has no {what}{place}"
        if change.kind == "StrategyEdit" and not change.removes:
            message = f"no strategy of {module} has all that the rule {quote(change.key)} reads"
        near = change.key, sorted(change.candidates)
        change.reporter.report("unmatched-amendment", change.line, message, near=near)


def _matches(
    editor: Editor, change: Change, elements: Iterable[Element]
) -> list[Element]:
    keyed = [(editor.key(element), element) for element in elements]
    every = not change.key or (change.kind, change.key) == ("Strategy", EVERY)
    found = [element for key, element in keyed if every or key == change.key]
    change.matched = change.matched or bool(found)
    change.candidates.update(key for key, _ in keyed)
    return found


def _alter(
    editor: Editor, element: Element, change: Change
) -> dict[str, tuple[str | None, str | None]]:
    """Replace attributes and descriptions. Gives each attribute's old and new value."""
    changed = {}
    known = vocabulary()[change.kind].attributes
    for name, text in change.attributes.items():
        may_be_blank = known[name.lower()].type == "xs:string" and name != "constValue"
        value = text if text.strip() or may_be_blank else None
        changed[name] = editor.get(element, name), value
        editor.put(element, name, value)
        editor.blame(element, name, change)
    names = [split_name(str(each.tag))[1] for each in change.content]
    for old in editor.children(element, *names):
        editor.drop(old)
    for new in change.content:
        editor.add(element, change.kind, new, change)
    return changed


def _notes(
    changed: dict[str, tuple[str | None, str | None]], owner: str = ""
) -> Iterator[str]:
    for name, (old, new) in changed.items():
        if old != new:
            was = "" if old is None else f" (was {old})"
            yield f"{name}{owner} is {'unset' if new is None else new}{was}"


class _StrategyAmender:
    def __init__(self, editor: Editor, strategy: Element, log: StrategyLog) -> None:
        self._editor, self._strategy, self._log = editor, strategy, log

    def apply(self, change: Change) -> None:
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
                    self._edit(child, everywhere=change.key == EVERY)
                case _:
                    self._rule(child, optional=change.key == EVERY)

    def _line(self, change: Change) -> int:
        return self._editor.reporter.borrow(change.reporter, change.line)

    def _note(self, parameter: str | None, change: Change, note: str) -> None:
        self._log.notes[parameter].append((change.origin, note))

    def _alter(
        self, element: Element, change: Change, parameter: str | None, owner: str = ""
    ) -> None:
        changed = _alter(self._editor, element, change)
        for note in _notes(changed, owner):
            self._note(parameter, change, note)
        if not owner:
            replaced = self._log.replaced[parameter]
            for name, (old, _) in changed.items():
                original = replaced[name].provider if name in replaced else old
                replaced[name] = Replaced(original, self._line(change))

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
        for group in _matches(self._editor, change, groups):
            self._alter(group, change, None)
            for child in change.children:
                self._parameter(child)

    def _parameter(self, change: Change) -> None:
        editor, name = self._editor, change.key
        for found in _matches(editor, change, self._parameters()):
            parameter = editor.inline(found, "Parameter")
            if change.removes:
                self._remove_parameter(parameter, change)
                continue
            self._alter(parameter, change, name)
            for child in change.children:
                for pair in _matches(
                    editor, child, editor.children(parameter, "EnumPair")
                ):
                    if child.removes:
                        editor.mute(pair)
                        self._log.removed_members[name, child.key] = self._line(child)
                        self._note(name, child, f"{child.key} is removed")
                    else:
                        self._alter(pair, child, name, f" of {child.key}")

    def _remove_parameter(self, parameter: Element, change: Change) -> None:
        """Leave plain text in its place, which any rule can read, for the model to drop."""
        editor, name, line = self._editor, change.key, self._line(change)
        replaced = self._log.replaced[name]
        use = (
            replaced["use"].provider
            if "use" in replaced
            else editor.get(parameter, "use")
        )
        self._log.replaced[name] = {"use": Replaced(use, line)}
        self._log.removed_parameters[name] = line
        self._note(None, change, f"the parameter {name} is removed")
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
        editor = self._editor
        for control in _matches(editor, change, self._controls()):
            bound = (editor.get(control, "parameterRef") or "").strip()
            parameter = bound if bound in map(editor.key, self._parameters()) else None
            owner = f" of the control {change.key}"
            if change.removes:
                editor.put(control, "parameterRef", None)
                editor.mute(control)
                self._log.removed_controls.add(change.key)
                self._note(parameter, change, f"the control {change.key} is removed")
                continue
            self._alter(control, change, parameter, owner)
            for child in change.children:
                for item in _matches(
                    editor, child, editor.children(control, "ListItem")
                ):
                    if child.removes:
                        editor.drop(item)
                        self._note(parameter, child, f"{child.key}{owner} is removed")
                    else:
                        self._alter(item, child, parameter, f" of {child.key}")

    def _edit(self, change: Change, *, everywhere: bool) -> None:
        """Replace a named Edit, or define one that the amendment's own rules refer to."""
        editor = self._editor
        own = _matches(editor, change, editor.within(self._strategy, "Edit"))
        shared = _matches(editor, change, self._global_edits())
        for edit in own + shared * everywhere:
            editor.swap(edit, change)
        references = editor.within(change.tree.root, "EditRef")
        is_used = any(editor.key(each) == change.key for each in references)
        if not own and (not everywhere if shared else is_used):
            editor.add(self._strategy, "Strategy", change.element, change)
            change.matched = True
        if own or shared:
            self._note(None, change, f"the Edit {change.key} is replaced")

    def _global_edits(self) -> list[Element]:
        editor = self._editor
        tops = editor.children(editor.root, "Edit")
        return [edit for top in tops for edit in (top, *editor.within(top, "Edit"))]

    def _rule(self, change: Change, *, optional: bool) -> None:
        editor = self._editor
        rules = editor.children(self._strategy, "StrategyEdit")
        found = _matches(editor, change, rules)
        if change.removes:
            for rule in found:
                editor.drop(rule)
            if found:
                self._note(None, change, f'the rule "{change.key}" is removed')
        elif len(found) > 1:
            change.refuse(
                f"{len(found)} rules of {quote(editor.key(self._strategy))} have this"
                ' message; remove them with remove="true", then add yours'
            )
        elif found:
            editor.swap(found[0], change)
            self._note(None, change, f'the rule "{change.key}" is replaced')
        elif not optional or self._can_read(change.element):
            editor.add(self._strategy, "Strategy", change.element, change)
            change.matched = True
            self._note(None, change, f'the rule "{change.key}" is added')
        else:
            change.candidates.clear()

    def _can_read(self, rule: Element) -> bool:
        """Whether the strategy has each parameter and each named Edit that a rule reads."""
        editor = self._editor
        parameters = set(map(editor.key, self._parameters()))
        edits = *self._global_edits(), *editor.within(self._strategy, "Edit")
        named = {editor.key(edit): edit for edit in edits}
        pending, seen = editor.within(rule, "Edit", "EditRef"), set[str]()
        for edit in pending:
            if editor.is_a(edit, "Edit"):
                fields = (editor.get(edit, name) for name in ("field", "field2"))
                read = {field.strip() for field in fields if field}
                if any(not name.startswith("FIX_") for name in read - parameters):
                    return False
            elif (name := editor.key(edit)) not in named:
                return False
            elif name not in seen:
                seen.add(name)
                pending += [named[name], *editor.within(named[name], "Edit", "EditRef")]
        return True
