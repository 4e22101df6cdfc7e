"""A few lines of ATDL in, a module out."""

import importlib
import os
import subprocess
import sys
import tempfile
from datetime import UTC, datetime
from functools import cache
from itertools import count
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pytest

import atdlgen

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
EXAMPLES = sorted((ROOT / "examples").glob("*.xml"))
NOW = datetime(2026, 7, 1, 12, tzinfo=UTC)

_scratch = tempfile.TemporaryDirectory()
SCRATCH = Path(_scratch.name)
sys.path.append(_scratch.name)
_numbers = count()


def unavailable(reason):
    """Skip a test, except in CI, where everything must run."""
    if os.environ.get("ATDLGEN_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)


def shared(path):
    if not (SHARED / path).exists():
        unavailable(f"needs ../shared/{path}, which is not ours to ship")
    return SHARED / path


def corpus():
    return [
        p for p in sorted(shared("corpus").glob("*/*.xml")) if p.parent.name != "refuse"
    ]


def quickfix():
    try:
        return importlib.import_module("quickfix")
    except ImportError:
        unavailable("needs QuickFIX, whose wheel is for Python 3.11 on x86-64 Linux")


def base_dictionary(name="FIX44.xml"):
    quickfix()
    return Path(sys.prefix, "share", "quickfix", name)


def tag(element, /, *children, **attributes):
    """An element. `type` stands for xsi:type, and None for no attribute."""
    text = "".join(
        f" {'xsi:type' if name == 'type' else name}={quoteattr(str(value))}"
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{element}{text}>{''.join(children)}</{element}>\n"


def param(name="A", kind="Int", fix_tag=7001, /, **attributes):
    """A Parameter. `pairs` is "id=wire id=wire", or a dict."""
    pairs = attributes.pop("pairs", {})
    if isinstance(pairs, str):
        pairs = dict(pair.split("=") for pair in pairs.split())
    children = (tag("EnumPair", enumID=i, wireValue=w) for i, w in pairs.items())
    return tag(
        "Parameter",
        *children,
        name=name,
        type=f"{kind}_t",
        fixTag=fix_tag,
        **attributes,
    )


def edit(field, operator, value=None, **attributes):
    return tag("val:Edit", field=field, operator=operator, value=value, **attributes)


def logic(operator, *parts, **attributes):
    return tag("val:Edit", *parts, logicOperator=operator, **attributes)


def rule(condition, message="no"):
    return tag("val:StrategyEdit", condition, errorMessage=message)


def control(name, kind, parameter=None, /, *children, items="", **attributes):
    listed = (tag("lay:ListItem", enumID=item, uiRep=item) for item in items.split())
    return tag(
        "lay:Control",
        *children,
        *listed,
        ID=name,
        type=f"lay:{kind}_t",
        parameterRef=parameter,
        **attributes,
    )


def when(condition, **effects):
    return tag("flow:StateRule", condition, **effects)


def layout(*parts, **attributes):
    return tag("lay:StrategyLayout", tag("lay:StrategyPanel", *parts, **attributes))


def strategy(*body, **attributes):
    return tag(
        "Strategy",
        *body,
        **{"name": "Algo", "wireValue": "X", "version": "1"} | attributes,
    )


def document(*body, **attributes):
    prefixes = {"": "Core", ":val": "Validation", ":lay": "Layout", ":flow": "Flow"}
    spaces = {
        f"xmlns{p}": f"http://www.fixprotocol.org/FIXatdl-1-1/{n}"
        for p, n in prefixes.items()
    }
    spaces["xmlns:xsi"] = "http://www.w3.org/2001/XMLSchema-instance"
    return tag(
        "Strategies",
        "\n",
        *body,
        **spaces | {"strategyIdentifierTag": 847} | attributes,
    )


def save(content):
    path = SCRATCH / f"m{next(_numbers)}.xml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def module_of(content, **options):
    """Generate a module, in a package that all tests share, and import it."""
    path = save(content)
    result = atdlgen.generate([path], SCRATCH / "generated_here", **options)
    importlib.invalidate_caches()
    module = importlib.import_module(f"generated_here.{path.stem}")
    module.warnings = [found.code for found in result.diagnostics]
    return module


@cache
def corpus_module(path):
    return module_of(path.read_bytes())


def algo(*body, **root):
    """The class for a strategy with this body."""
    return module_of(document(strategy(*body), **root)).Algo


def diagnostics(content, **options):
    try:
        return atdlgen.generate(
            [save(content)], SCRATCH / "unwritten", check=True, **options
        ).diagnostics
    except atdlgen.AtdlError as error:
        return error.diagnostics


def found(*body, **root):
    """The diagnostic codes for a strategy with this body."""
    return [each.code for each in diagnostics(document(strategy(*body), **root))]


def wire(instance, order=None, **options):
    """The wire text after the strategy tag."""
    return str(instance.to_fix(order, **{"now": NOW} | options)).partition("|")[2]


def codes(instance, order=None, **options):
    return [v.code for v in instance.validate(order, **{"now": NOW} | options)]


def refused(call, *arguments, **keywords):
    """The codes of the ValidationError that a call must raise."""
    with pytest.raises(ValueError) as caught:
        call(*arguments, **keywords)
    return [violation.code for violation in caught.value.violations]


def python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        capture_output=True,
        text=True,
        check=False,
        **{"timeout": 300} | options,
    )


def command(*arguments, **options):
    return python("-m", "atdlgen", *arguments, **options)


def assert_clean(package):
    """Hold a generated package to every tool, each with its default settings."""
    for tool in (
        ["black", "--check", "--diff", "--quiet"],
        ["ruff", "check", "--isolated", "--no-cache"],
        ["ruff", "format", "--isolated", "--no-cache", "--diff"],
        ["mypy", "--strict", "--cache-dir", os.devnull],
        ["pyright"],
    ):
        result = python("-m", *tool, package.name, cwd=package.parent)
        assert result.returncode == 0, result.stdout[:5000] + result.stderr[:2000]
