"""Finding and reading [tool.atdlgen] in pyproject.toml."""

import os
import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from .._diagnostics import Abort, AtdlError, Reporter, failure, quote
from .._options import Options
from .._sources import Request, read_bytes
from .settings import ADDED_UP, SETTINGS, SOURCE, Setting, check_module

_TABLE = "tool.atdlgen"
_PROVIDERS = "providers"


def read_table(path: Path) -> dict[str, Request]:
    """The providers of a TOML file that has to list some, by name. Raises AtdlError."""
    providers = _Table(path).providers()
    if providers is None:
        raise failure("bad-setting", path, f"this file has no [{_TABLE}]")
    return providers


def find_table() -> dict[str, Request]:
    """The providers of the nearest project, by name; none outside one. Raises AtdlError.

    The search goes up from the current folder, as far as the root of its repository,
    and passes over a pyproject.toml that has no such table.
    """
    here = Path.cwd()
    for folder in (here, *here.parents):
        path = Path(os.path.relpath(folder / "pyproject.toml"))
        if os.path.isfile(path) and (providers := _Table(path).providers()) is not None:
            return providers
        if any(os.path.exists(folder / name) for name in (".git", ".hg")):
            break
    return {}


class _Table:
    def __init__(self, path: Path) -> None:
        self._path, self._reporter = path, Reporter(str(path))

    def providers(self) -> dict[str, Request] | None:
        """None where the file has no table of ours. Raises AtdlError."""
        requests = None
        with suppress(Abort):
            if (table := self._parse()) is not None:
                requests = self._requests(table)
        if self._reporter.diagnostics:
            raise AtdlError(self._reporter.diagnostics)
        return requests

    def _parse(self) -> dict[str, Any] | None:
        content = read_bytes(self._path, self._reporter)
        if b"atdlgen" not in content:
            return None
        try:
            text = content.decode("utf-8-sig")
            self._reporter.lines = text.splitlines()
            tools = tomllib.loads(text).get("tool")
        except (ValueError, RecursionError) as error:
            line = re.search(r"line (\d+)", str(error))
            message = f"this is not valid TOML: {error}"
            raise self._reporter.abort(
                "bad-setting", int(line[1]) if line else None, message
            ) from None
        if not isinstance(tools, dict) or "atdlgen" not in tools:
            return None
        return self._as_table(tools["atdlgen"], "tool", "atdlgen")

    def _requests(self, table: dict[str, Any]) -> dict[str, Request]:
        listed = self._as_table(table.pop(_PROVIDERS, {}), _TABLE, _PROVIDERS)
        shared = self._values(table, _TABLE, SETTINGS)
        if not listed:
            message = (
                f"no provider is listed; add [{_TABLE}.{_PROVIDERS}.NAME] with a source"
            )
            self._report(_TABLE, None, message)
        return {name: self._request(name, own, shared) for name, own in listed.items()}

    def _request(self, name: str, table: object, shared: dict[str, Any]) -> Request:
        parent = f"{_TABLE}.{_PROVIDERS}"
        where, entries = f"{parent}.{name}", self._as_table(table, parent, name)
        try:
            check_module(name)
        except ValueError as error:
            self._report(where, None, str(error))
        own = self._values(entries, where, SETTINGS | {"source": SOURCE})
        sources = own.pop("source", ())
        if not entries.get("source"):
            self._report(where, None, f"the provider {quote(name)} has no source")
        added: dict[str, Any] = {
            f: (*shared.get(f, ()), *own.get(f, ())) for f in ADDED_UP
        }
        return Request(name, sources, Options(**shared | own | added), is_listed=True)

    def _as_table(self, value: object, parent: str, key: str) -> dict[str, Any]:
        if not isinstance(value, dict):
            self._report(parent, key, f"{key} must be a table: [{parent}.{key}]")
            raise Abort
        return value

    def _values(
        self, table: Mapping[str, object], where: str, known: Mapping[str, Setting]
    ) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for key, value in table.items():
            setting = known.get(key.replace("_", "-"))
            if setting is None:
                self._unknown(key, where, list(known))
            elif setting.field in values:
                self._report(where, key, f"{key} is given twice, under two spellings")
            else:
                try:
                    values[setting.field] = setting.read(value, self._path.parent)
                except ValueError as error:
                    self._report(where, key, f"{key} cannot be used: {error}")
        return values

    def _unknown(self, key: str, where: str, known: list[str]) -> None:
        message = f"[{where}] has no setting {quote(key)}"
        if key in ("source", "module"):
            message += f"; each module is a table [{_TABLE}.{_PROVIDERS}.NAME], with its source"
            known = []
        elif where == _TABLE:
            known.append(_PROVIDERS)
        line = self._line(where, key)
        self._reporter.report("bad-setting", line, message, near=(key, known))

    def _report(self, table: str, key: str | None, message: str) -> None:
        self._reporter.report("bad-setting", self._line(table, key), message)

    def _line(self, table: str, key: str | None) -> int | None:
        """Where a key or a table stands, or else the nearest table that holds it."""
        wanted = f"{table}.{key}." if key else f"{table}."
        current, best, found = "", 0, None
        for number, line in enumerate(self._reporter.lines, 1):
            bare = re.sub(r"""[\s"']""", "", line.partition("#")[0].partition("=")[0])
            if bare.startswith("[") and "=" not in line.partition("#")[0]:
                current = name = f"{bare.strip('[]')}."
            else:
                name = f"{current}{bare}."
            if bare and name.startswith(wanted):
                return number
            if len(name) > best and wanted.startswith(name):
                best, found = len(name), number
        return found
