"""Compile FIXatdl algorithm definitions into typed Python order classes."""

from collections.abc import Collection as _Collection
from collections.abc import Iterable as _Iterable
from os import PathLike as _PathLike
from pathlib import Path as _Path
from types import ModuleType as _ModuleType
from typing import TypeAlias as _TypeAlias

from ._diagnostics import AtdlError, Diagnostic
from ._options import Options as _Options
from ._options import Result

__all__ = ["AtdlError", "Diagnostic", "Result", "generate", "load"]
__version__ = "0.1.0"

_Where: _TypeAlias = str | _PathLike[str]
_Given: _TypeAlias = _Where | bytes


def generate(
    paths: _Iterable[_Where] | _Where,
    out_dir: _Where,
    *,
    module: str | None = None,
    strategies: _Collection[str] = (),
    amend: _Iterable[_Given] | _Given = (),
    strict: bool = False,
    ignore: _Collection[str] = (),
    check: bool = False,
    tickets: bool = True,
    fixml: bool = False,
    region: str | None = None,
    country: str | None = None,
    market: str | None = None,
    security_type: str | None = None,
    client: str | None = None,
    leg_parameters: bool | None = None,
    tag66: bool | None = None,
) -> Result:
    """Compile providers' files, folders or ZIPs into the package `out_dir`.

    The keywords are the options of the command. Raises AtdlError, with nothing
    written, where a file is at fault, and ValueError where the arguments are.
    """
    # Here, so that importing atdlgen stays quick.
    from ._generate import run
    from ._project import from_sources, sources_of

    options = _Options(
        output=_Path(out_dir),
        module=module,
        strategies=_names(strategies),
        amend=sources_of(amend, "amendment"),
        strict=strict,
        ignore=_names(ignore),
        tickets=tickets,
        fixml=fixml,
        region=region,
        country=country,
        market=market,
        security_type=security_type,
        client=client,
        leg_parameters=leg_parameters,
        tag66=tag66,
    )
    return run(from_sources(sources_of(paths, "provider"), options), check=check)


def load(
    source: _Iterable[_Given] | _Given,
    *,
    module: str | None = None,
    strategies: _Collection[str] = (),
    amend: _Iterable[_Given] | _Given = (),
    strict: bool = False,
    ignore: _Collection[str] = (),
    tickets: bool = True,
    region: str | None = None,
    country: str | None = None,
    market: str | None = None,
    security_type: str | None = None,
    client: str | None = None,
    leg_parameters: bool | None = None,
    tag66: bool | None = None,
) -> _ModuleType:
    """Compile one provider in memory, and return its module. Nothing is written.

    The source is a file, a folder, a ZIP or a wildcard, the bytes of a file or a ZIP,
    or a list of those. The keywords and the exceptions are those of `generate`. The
    module's `DIAGNOSTICS` holds the warnings.
    """
    from ._import import import_provider
    from ._load import load_provider
    from ._project import from_sources, sources_of

    options = _Options(
        module=module,
        strategies=_names(strategies),
        amend=sources_of(amend, "amendment"),
        strict=strict,
        ignore=_names(ignore),
        tickets=tickets,
        region=region,
        country=country,
        market=market,
        security_type=security_type,
        client=client,
        leg_parameters=leg_parameters,
        tag66=tag66,
    )
    (request,) = from_sources(sources_of(source, "provider"), options, merge=True)
    return import_provider(load_provider(request))


def _names(given: _Collection[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)
