"""Compile FIXatdl algorithm definitions into typed Python order classes."""

from collections.abc import Collection as _Collection
from collections.abc import Iterable as _Iterable
from os import PathLike as _PathLike
from pathlib import Path as _Path

from ._diagnostics import AtdlError, Diagnostic
from ._options import Options as _Options
from ._options import Result

__all__ = ["AtdlError", "Diagnostic", "Result", "generate"]
__version__ = "0.1.0"


def generate(
    paths: _Iterable[str | _PathLike[str]] | _PathLike[str],
    out_dir: str | _PathLike[str],
    *,
    module: str | None = None,
    strategies: _Collection[str] = (),
    strict: bool = False,
    ignore: _Collection[str] = (),
    check: bool = False,
    region: str | None = None,
    country: str | None = None,
    market: str | None = None,
    security_type: str | None = None,
    client: str | None = None,
    leg_parameters: bool | None = None,
    tag66: bool | None = None,
) -> Result:
    """Compile providers' files into the package `out_dir`.

    The keywords are the options of the command. Raises AtdlError, with nothing
    written, where a file is at fault, and ValueError where the arguments are.
    """
    from ._generate import run  # Here, so that importing atdlgen stays quick.

    options = _Options(
        module=module,
        strategies=[strategies] if isinstance(strategies, str) else strategies,
        strict=strict,
        ignore=[ignore] if isinstance(ignore, str) else ignore,
        check=check,
        region=region,
        country=country,
        market=market,
        security_type=security_type,
        client=client,
        leg_parameters=leg_parameters,
        tag66=tag66,
    )
    given = [paths] if isinstance(paths, str | _PathLike) else paths
    return run([_Path(path) for path in given], _Path(out_dir), options)
