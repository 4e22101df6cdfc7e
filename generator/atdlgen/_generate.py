"""The whole pipeline, from providers' files to a package."""

import keyword
import shlex
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from . import _write
from ._diagnostics import AtdlError, Diagnostic, Reporter, has_errors, judged, quote
from ._emit.modules import provider_files, runtime_files, tickets_module
from ._emit.names import StrategyNames, module_name, name_all
from ._load import load
from ._model.document import Document, VendorConfig
from ._model.narrowing import narrow
from ._options import Options, Result
from ._runtime.scopes.scope import Context

Progress = Callable[[str], None]

_CONTEXT = ("region", "country", "market", "security_type", "client")


def check_options(paths: Sequence[Path], options: Options) -> Context:
    """The context that the options name. Raises ValueError for wrong usage."""
    name = options.module
    if not paths:
        raise ValueError("name at least one file")
    if name is not None and len(paths) > 1:
        raise ValueError("a module name can be given for only one file at a time")
    if name is not None and (
        not name.isidentifier()
        or name != unicodedata.normalize("NFKC", name)
        or keyword.iskeyword(name)
        or name.startswith("_")
    ):
        raise ValueError(
            f"{quote(name)} cannot name a module; try {quote(module_name(name))}"
        )
    return Context(**{field: getattr(options, field) for field in _CONTEXT})


class Compiled(NamedTuple):
    files: dict[str, str]
    """The source of the providers' modules, by file name."""
    classes: dict[str, tuple[str, ...]]
    diagnostics: list[Diagnostic]


def _quietly(text: str) -> None:
    pass


def run(
    paths: Sequence[Path], folder: Path, options: Options, progress: Progress = _quietly
) -> Result:
    """Generate, or raise AtdlError with nothing written."""
    compiled = compile_files(paths, options, progress)
    files = runtime_files() | compiled.files
    changes = _write.plan(folder, files)
    found = [*compiled.diagnostics, *_write.left_behind(folder, files)]
    diagnostics = _verdict(found, options)
    if not options.check:
        _write.apply(changes)
    return Result(tuple(diagnostics), compiled.classes, tuple(changes))


def compile_files(
    paths: Sequence[Path], options: Options, progress: Progress = _quietly
) -> Compiled:
    """Every stage but the last. Raises AtdlError."""
    context = check_options(paths, options)
    vendor = VendorConfig(leg_parameters=options.leg_parameters, tag66=options.tag66)
    reporters = {path: Reporter(str(path)) for path in paths}
    modules = {path: options.module or module_name(path.stem) for path in reporters}
    _check_clashes(modules, reporters)
    documents: dict[Path, Document] = {}
    names: dict[Path, dict[str, StrategyNames]] = {}
    for path, reporter in reporters.items():
        progress(f"reading {path.name}")
        if (document := load(path, reporter)) is not None:
            names[path] = name_all(document)
            documents[path] = narrow(document, context, vendor, reporter)
    if len(documents) == len(reporters):
        documents = _select(documents, names, options, reporters)
    diagnostics = _verdict(
        [d for r in reporters.values() for d in r.diagnostics], options
    )

    files: dict[str, str] = {}
    done, total = count(1), sum(len(d.strategies) for d in documents.values())
    for path, document in documents.items():
        files |= provider_files(
            document,
            names[path],
            modules[path],
            _command(
                path, options, [strategy.name for strategy in document.strategies]
            ),
            lambda: progress(f"strategy {next(done)} of {total}"),
        )
    classes = {
        modules[path]: tuple(
            names[path][strategy.name].cls for strategy in document.strategies
        )
        for path, document in documents.items()
    }
    return Compiled(files, classes, diagnostics)


def _verdict(found: list[Diagnostic], options: Options) -> list[Diagnostic]:
    diagnostics = judged(found, strict=options.strict, ignore=options.ignore)
    if has_errors(diagnostics):
        raise AtdlError(diagnostics)
    return diagnostics


def _check_clashes(modules: dict[Path, str], reporters: dict[Path, Reporter]) -> None:
    owners: dict[str, Path] = {}
    for path, module in modules.items():
        for name in (module, tickets_module(module)):
            if owners.setdefault(name, path) != path:
                message = (
                    f"this file and {owners[name]} would both become {name}.py;"
                    " rename one, or generate it by itself with --module"
                )
                reporters[path].report("module-clash", None, message)
                break


def _select(
    documents: dict[Path, Document],
    names: dict[Path, dict[str, StrategyNames]],
    options: Options,
    reporters: dict[Path, Reporter],
) -> dict[Path, Document]:
    """Keep the strategies that were asked for, by ATDL or Python name."""
    wanted, offered, selected = set(options.strategies), set[str](), {}
    for path, document in documents.items():
        called = {
            s.name: {s.name, names[path][s.name].cls} for s in document.strategies
        }
        offered.update(*called.values())
        kept = tuple(
            s for s in document.strategies if not wanted or wanted & called[s.name]
        )
        if kept:
            selected[path] = replace(document, strategies=kept)
        elif not wanted:
            reporters[path].report(
                "no-strategies", None, "no strategy applies in this context"
            )
    for name in sorted(wanted - offered):
        reporter = next(iter(reporters.values()))
        listed = ", ".join(sorted(offered)[:20]) or "none"
        message = (
            f"there is no strategy {quote(name)} to generate (there are: {listed})"
        )
        reporter.report("unknown-strategy", None, message, near=(name, sorted(offered)))
    return selected


def _command(path: Path, options: Options, strategies: list[str]) -> str:
    """The command that gives this module again. It holds no path of this machine."""

    def flags() -> Iterator[tuple[str, str]]:
        if options.module not in (None, module_name(path.stem)):
            yield "module", str(options.module)
        if options.strategies:
            yield from (("strategy", name) for name in strategies)
        for field in (*_CONTEXT, "leg_parameters", "tag66"):
            value = getattr(options, field)
            if value is not None:
                yield field.replace("_", "-"), {True: "yes", False: "no"}.get(
                    value, value
                )

    rest = (word for name, value in flags() for word in (f"--{name}", value))
    return shlex.join(["atdlgen", path.name, "-o", "PACKAGE", *rest])
