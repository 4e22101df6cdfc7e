"""The whole pipeline, from providers' files to a package."""

import os
import shlex
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

from . import _write
from ._diagnostics import AtdlError, failure, has_errors, judged
from ._emit.modules import (
    FIXML_MODULE,
    Module,
    fixml_source,
    provider_source,
    tickets_module,
    tickets_source,
)
from ._emit.names import module_name
from ._load import Progress, Provider, load_providers, quietly
from ._options import CONTEXT, Options, Result, Source
from ._sources import Request, stem


def run(
    requests: Sequence[Request],
    *,
    check: bool = False,
    owned: bool = False,
    progress: Progress = quietly,
) -> Result:
    """Generate each module into its output, or raise AtdlError with nothing written.

    Where the outputs are `owned`, their other generated modules are removed.
    """
    _check_clashes(requests)
    providers = load_providers(requests, progress)
    packages = _packages(providers, progress)
    found = [each for provider in providers for each in provider.diagnostics]
    changes: _write.Changes = {}
    listed = [f"{request.name}.py" for request in requests if request.is_listed]
    for folder, (options, modules) in packages.items():
        planned, warnings = _write.plan(folder, modules, owned=owned)
        changes |= planned
        for warning in warnings:
            # The table says what amends its modules, and strict would bar any change.
            is_meant = (
                warning.code == "dropped-amendment"
                and Path(warning.file).name in listed
            )
            strict = options.strict and not is_meant
            found += judged([warning], strict=strict, ignore=options.ignore)
    if has_errors(found):
        raise AtdlError(found)
    if not check:
        _write.apply(changes)
    classes = {
        each.name: tuple(each.names[name].cls for name in each.strategies)
        for each in providers
    }
    return Result(tuple(dict.fromkeys(found)), classes, tuple(changes))


def _packages(
    providers: Sequence[Provider], progress: Progress
) -> dict[Path, tuple[Options, dict[str, str]]]:
    """For each folder, its first provider's options and the source of each module."""
    packages: dict[Path, tuple[Options, dict[str, str]]] = {}
    folders: dict[str, Path] = {}
    done, total = count(1), sum(len(provider.strategies) for provider in providers)
    for provider in providers:
        options, module = provider.request.options, module_of(provider)
        assert options.output is not None
        # Under two spellings, a folder would find its own modules stale.
        folder = folders.setdefault(os.path.realpath(options.output), options.output)
        _, files = packages.setdefault(folder, (options, {}))
        files[f"{module.name}.py"] = provider_source(
            module, lambda: progress(f"strategy {next(done)} of {total}")
        )
        if options.tickets:
            files[f"{tickets_module(module.name)}.py"] = tickets_source(module)
        if options.fixml:
            files[f"{FIXML_MODULE}.py"] = fixml_source()
    return packages


def module_of(provider: Provider) -> Module:
    """What a provider's Python is written from."""
    return Module(
        provider.name,
        [part.document for part in provider.parts if part.document.strategies],
        provider.names,
        provider.amendments,
        _command(provider),
        provider.request.options.tickets,
    )


def _check_clashes(requests: Sequence[Request]) -> None:
    owners = {
        (request.options.output, FIXML_MODULE): "--fixml"
        for request in requests
        if request.options.fixml
    }
    for request in requests:
        source = str(request.sources[0])
        for name in (request.name, tickets_module(request.name)):
            if owner := owners.get((request.options.output, name)):
                message = (
                    f"this and {owner} would both become {name}.py;"
                    " rename one, or generate it by itself with --module"
                )
                raise failure("module-clash", source, message)
            owners[request.options.output, name] = source


def _command(provider: Provider) -> str:
    """The command that gives this module again. It holds no path of this machine."""
    request, options = provider.request, provider.request.options

    def flags() -> Iterator[str]:
        first, *others = request.sources
        if others or "*" in _base(first) or request.name != module_name(stem(first)):
            yield from ("--module", request.name)
        for name in provider.strategies if options.strategies else ():
            yield from ("--strategy", name)
        for amendment in options.amend:
            yield from ("--amend", _base(amendment))
        for field in (*CONTEXT, "leg_parameters", "tag66"):
            if (value := getattr(options, field)) is not None:
                yield f"--{field.replace('_', '-')}"
                yield {True: "yes", False: "no"}.get(value, value)
        if not options.tickets:
            yield "--no-tickets"

    sources = map(_base, request.sources)
    return shlex.join(["atdlgen", *sources, "-o", "PACKAGE", *flags()])


def _base(source: Source) -> str:
    return (
        Path(os.path.abspath(source)).name if isinstance(source, Path) else source.name
    )
