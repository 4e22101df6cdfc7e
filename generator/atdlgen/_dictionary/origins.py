"""The providers' files, each with a place for what this command has to say of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from .._diagnostics import Diagnostic, Reporter, judged
from .._load import load_providers
from .._model.document import Document
from .._options import Options
from .._sources import Request

MARK = " Extended by atdlgen. "
"""The comment in every file that this command may overwrite."""


@dataclass(frozen=True, eq=False)
class Origin:
    """One file of a provider."""

    provider: object
    """The same for the files of one provider."""
    document: Document
    reporter: Reporter
    options: Options

    def file(self, line: int | None) -> str:
        """The file that a line is in, which may be an amendment."""
        return self.reporter.locate(line)[0]

    def clash(self, line: int | None, message: str) -> None:
        self.reporter.report("dictionary-clash", line, message)


def origins_of(requests: Iterable[Request]) -> list[Origin]:
    """Raises AtdlError for a file with an error. Its warnings are left to `check`."""
    asked = list(requests)
    lenient = [replace(r, options=replace(r.options, strict=False)) for r in asked]
    options = {id(r): given.options for r, given in zip(lenient, asked, strict=True)}
    return [
        Origin(n, part.document, part.reporter.blank(), options[id(provider.request)])
        for n, provider in enumerate(load_providers(lenient))
        for part in provider.parts
        if part.document.strategies
    ]


def diagnostics_of(origins: Sequence[Origin]) -> list[Diagnostic]:
    """What has been reported, after each provider's `ignore` and `strict`."""
    found: list[Diagnostic] = []
    for origin in origins:
        strict, ignore = origin.options.strict, origin.options.ignore
        found += judged(origin.reporter.diagnostics, strict=strict, ignore=ignore)
    return list(dict.fromkeys(found))
