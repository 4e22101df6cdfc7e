"""What every command works on: the models of the files that make one module."""

from dataclasses import dataclass
from functools import cached_property

from .._diagnostics import Diagnostic, Reporter, has_errors, judged
from .._emit.names import StrategyNames
from .._model.document import Document, Strategy
from .._sources import File, Request


@dataclass(frozen=True)
class Part:
    """One file of a provider. Its root attributes hold for its own strategies alone."""

    file: File
    reporter: Reporter
    whole: Document
    """With the amendments."""
    document: Document
    """What is left of that in the context, and of the strategies that were asked for."""


@dataclass(frozen=True)
class Provider:
    request: Request
    files: tuple[File, ...]
    parts: tuple[Part, ...]
    """The files that have a model."""
    names: dict[str, StrategyNames]
    """The Python names, by each strategy's name."""
    amendments: tuple[str, ...]
    """What was amended outside its strategies, in a sentence for each amendment."""
    reporters: dict[str, Reporter]
    """By the name of each source, file and amendment."""

    @property
    def name(self) -> str:
        """That of its module."""
        return self.request.name

    @cached_property
    def strategies(self) -> dict[str, tuple[Part, Strategy]]:
        return {
            s.name: (part, s) for part in self.parts for s in part.document.strategies
        }

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """All that has been reported so far, after `ignore` and `strict`."""
        options = self.request.options
        found = dict.fromkeys(d for r in self.reporters.values() for d in r.diagnostics)
        return judged(found, strict=options.strict, ignore=options.ignore)

    @property
    def failed(self) -> bool:
        return has_errors(self.diagnostics)
