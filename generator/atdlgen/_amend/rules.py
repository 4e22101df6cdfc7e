"""Adding, replacing and removing the rules of one strategy, and its named Edits."""

from collections.abc import Iterable, Mapping

from .._diagnostics import quote
from .changes import Change
from .editing import Editor, Element
from .matching import matches
from .record import Limit, StrategyLog

Tags = Mapping[str, int | None]
"""The tag of each parameter of the strategy."""


class RuleAmender:
    def __init__(self, editor: Editor, strategy: Element, log: StrategyLog) -> None:
        self._editor, self._strategy, self._log = editor, strategy, log

    def edit(self, change: Change, tags: Tags) -> None:
        """Replace a named Edit, or define one that the amendment's own rules refer to."""
        editor = self._editor
        references = editor.within(change.tree.root, "EditRef")
        is_ours = any(editor.key(each) == change.key for each in references)
        if not is_ours and change.key not in self._edits_in_use():
            change.candidates.update(self._edits_in_use())
            return  # To replace a definition that nothing reads would change nothing.
        own = matches(editor, change, editor.within(self._strategy, "Edit"))
        shared = matches(editor, change, self._global_edits())
        if is_ours and (own or shared):  # It may have been meant as a new one.
            self._tell_of_replacing((own + shared)[0], change, "Edit", "id")
        for edit in own + shared * change.everywhere:
            editor.swap(edit, change)
        is_new = is_ours and not change.overrides
        if not own and (not change.everywhere if shared else is_new):
            editor.add(self._strategy, "Strategy", change.element, change)
            change.matched = True
        if own or shared:
            self._log.note(None, change, f"the Edit {change.key} is replaced")
            self._record(change, tags)

    def rule(self, change: Change, tags: Tags) -> None:
        editor = self._editor
        rules = editor.children(self._strategy, "StrategyEdit")
        if not (change.removes or change.overrides):
            # An amendment may give several of its own rules one message.
            rules = [r for r in rules if not self._is_beside(r, change)]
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
            self._record(change, tags)
        elif not change.overrides:
            self._add(change, tags)

    def _add(self, change: Change, tags: Tags) -> None:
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
        self._record(change, tags)

    def _record(self, change: Change, tags: Tags) -> None:
        """Log the parameters that a rule or an Edit now limits."""
        for name in sorted(tags.keys() & (self._fields(change.element) or ())):
            self._log.limits[name].append(Limit("rule", change, tags[name], change.key))

    def _is_beside(self, element: Element, change: Change) -> bool:
        """Whether an element came from the same amendment as a change."""
        author = self._editor.author(element)
        return author is not None and author.reporter is change.reporter

    def _tell_of_replacing(
        self, old: Element, change: Change, what: str, key: str
    ) -> None:
        """An update can give the provider a rule of the same name as a house rule."""
        author, name = self._editor.author(old), quote(change.key)
        if change.overrides or author is change:
            return
        cure = f'say so with override="true", or give this another {key} to keep both'
        if self._is_beside(old, change):
            change.refuse(f"this takes the place of your own {what} {name}; {cure}")
        elif author is None:
            message = f"this takes the place of the provider's {what} {name}; {cure}"
            change.reporter.report("replaced-rule", change.line, message)
        else:
            message = f"this takes the place of {author.origin}'s {what} {name}; {cure}"
            change.reporter.report("looser-limit", change.line, message)

    def _global_edits(self) -> list[Element]:
        editor = self._editor
        tops = editor.children(editor.root, "Edit")
        return [edit for top in tops for edit in (top, *editor.within(top, "Edit"))]

    def _edits_in_use(self) -> set[str]:
        """The ids of the Edits that the strategy's rules and forms come to."""
        editor = self._editor
        users = editor.children(self._strategy, "StrategyEdit", "StrategyLayout")
        users += editor.children(editor.root, "Control", "StrategyPanel")
        return set(map(editor.key, self._reached(users))) - {""}

    def _fields(self, rule: Element) -> set[str] | None:
        """What a rule reads; None if the strategy lacks an Edit that it refers to."""
        editor, reached = self._editor, self._reached([rule])
        edits = [each for each in reached if editor.is_a(each, "Edit")]
        if not set(map(editor.key, reached)) <= set(map(editor.key, edits)):
            return None
        fields = (editor.get(e, name) for e in edits for name in ("field", "field2"))
        return {field.strip() for field in fields if field}

    def _reached(self, starts: Iterable[Element]) -> list[Element]:
        """The Edits and EditRefs in some elements, and in all that those refer to."""
        editor = self._editor
        edits = *self._global_edits(), *editor.within(self._strategy, "Edit")
        named = {editor.key(edit): edit for edit in edits}

        def inside(element: Element) -> list[Element]:
            own = [element] if editor.is_a(element, "Edit") else []
            return own + editor.within(element, "Edit", "EditRef")

        reached = [each for start in starts for each in inside(start)]
        for each in reached:
            if editor.is_a(each, "EditRef") and editor.key(each) in named:
                reached += inside(named.pop(editor.key(each)))
        return reached
