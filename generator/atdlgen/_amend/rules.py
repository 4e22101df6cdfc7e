"""Adding, replacing and removing the rules of one strategy, and its named Edits."""

from .._diagnostics import quote
from .changes import Change
from .editing import Editor, Element
from .matching import matches
from .record import Limit, StrategyLog


class RuleAmender:
    def __init__(self, editor: Editor, strategy: Element, log: StrategyLog) -> None:
        self._editor, self._strategy, self._log = editor, strategy, log

    def edit(self, change: Change) -> None:
        """Replace a named Edit, or define one that the amendment's own rules refer to."""
        editor = self._editor
        own = matches(editor, change, editor.within(self._strategy, "Edit"))
        shared = matches(editor, change, self._global_edits())
        references = editor.within(change.tree.root, "EditRef")
        is_used = any(editor.key(each) == change.key for each in references)
        if is_used and (own or shared):  # It may have been meant as a new one.
            self._tell_of_replacing((own + shared)[0], change, "Edit", "id")
        for edit in own + shared * change.everywhere:
            editor.swap(edit, change)
        is_new = is_used and not change.overrides
        if not own and (not change.everywhere if shared else is_new):
            editor.add(self._strategy, "Strategy", change.element, change)
            change.matched = True
        if own or shared:
            self._log.note(None, change, f"the Edit {change.key} is replaced")

    def rule(self, change: Change, tags: dict[str, int | None]) -> None:
        """`tags` has each parameter of the strategy."""
        editor = self._editor
        rules = editor.children(self._strategy, "StrategyEdit")
        if not (change.removes or change.overrides):
            # An amendment may give several of its own rules one message.
            rules = [r for r in rules if editor.author(r) is not change.reporter]
        found = matches(editor, change, rules)
        name = f'the rule "{change.key}"' if change.key else "each rule with no message"
        if change.removes:
            for rule in found:
                editor.drop(rule)
            if found:
                self._log.note(None, change, f"{name} is removed")
        elif len(found) > 1:
            change.refuse(
                f"{len(found)} rules of {quote(editor.key(self._strategy))} have this"
                ' message; remove them with remove="true", then add yours'
            )
        elif found:
            self._tell_of_replacing(found[0], change, "rule", "message")
            editor.swap(found[0], change)
            self._log.note(None, change, f"{name} is replaced")
        elif not change.overrides:
            self._add(change, tags)

    def _add(self, change: Change, tags: dict[str, int | None]) -> None:
        read = self._fields(change.element)
        has_all = read is not None and all(
            name in tags or name.startswith("FIX_") for name in read
        )
        if change.everywhere and not has_all:
            change.candidates.clear()
            return
        self._editor.add(self._strategy, "Strategy", change.element, change)
        change.matched = True
        self._log.note(None, change, f'the rule "{change.key}" is added')
        for name in sorted(tags.keys() & (read or ())):
            self._log.limits[name].append(Limit("rule", change, tags[name]))

    def _tell_of_replacing(
        self, old: Element, change: Change, what: str, key: str
    ) -> None:
        """An update can give the provider a rule of the same name as a house rule."""
        author = self._editor.author(old)
        if change.overrides or author is change.reporter:
            return
        whose = "the provider's" if author is None else f"{author.file}'s"
        message = (
            f"this takes the place of {whose} {what} {quote(change.key)}; say so with"
            f' override="true", or give yours another {key} to keep both'
        )
        change.reporter.report("replaced-rule", change.line, message)

    def _global_edits(self) -> list[Element]:
        editor = self._editor
        tops = editor.children(editor.root, "Edit")
        return [edit for top in tops for edit in (top, *editor.within(top, "Edit"))]

    def _fields(self, rule: Element) -> set[str] | None:
        """What a rule reads; None if the strategy lacks an Edit that it refers to."""
        editor = self._editor
        edits = *self._global_edits(), *editor.within(self._strategy, "Edit")
        named = {editor.key(edit): edit for edit in edits}
        pending = editor.within(rule, "Edit", "EditRef")
        read, seen = set[str](), set[str]()
        for edit in pending:
            if editor.is_a(edit, "Edit"):
                fields = (editor.get(edit, name) for name in ("field", "field2"))
                read.update(field.strip() for field in fields if field)
            elif (name := editor.key(edit)) not in named:
                return None
            elif name not in seen:
                seen.add(name)
                pending += [named[name], *editor.within(named[name], "Edit", "EditRef")]
        return read
