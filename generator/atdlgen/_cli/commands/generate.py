"""Compile FIXatdl into a package of typed order classes."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ... import __version__
from ..._diagnostics import printable
from ..._options import Result
from ..options import add_severities, add_sources, check_command, requests_of
from ..output import ProgressLine, counted, import_path, print_digest


def configure(parser: ArgumentParser) -> None:
    add_sources(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        type=Path,
        help="the package to write or add to",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing; exit 1 if the package is stale",
    )
    parser.add_argument(
        "--no-tickets",
        action="store_false",
        dest="tickets",
        help="leave out the order forms",
    )
    parser.add_argument(
        "--fixml", action="store_true", help="also write fixml.py, for orders as FIXML"
    )
    add_severities(parser)
    parser.add_argument("--version", action="version", version=f"atdlgen {__version__}")


def execute(arguments: Namespace) -> int:
    from ..._generate import run

    requests = requests_of(arguments)
    folders = {r.name: r.options.output for r in requests if r.options.output}
    if not all(request.options.output for request in requests):
        arguments.usage_error(
            "name the package to write, with -o DIR or with output in [tool.atdlgen]"
        )
    # Only the whole table, as it stands, says which modules a folder should hold.
    owned = not (arguments.sources or arguments.output or arguments.strategies)
    with ProgressLine() as progress:
        result = run(requests, check=arguments.check, owned=owned, progress=progress)
    print_digest(result.diagnostics, check_command(arguments))
    if not arguments.check:
        for folder in dict.fromkeys(folders.values()):
            _summarise(
                result, folder, [m for m in result.modules if folders[m] == folder]
            )
    elif result.changed:
        for path in result.changed:
            print(printable(f"{path}: {'stale' if path.exists() else 'missing'}"))
        print(
            f"{counted(len(result.changed), 'file')} to regenerate: run this without --check"
        )
        return 1
    else:
        for folder in dict.fromkeys(folders.values()):
            print(printable(f"{folder} is up to date"))
    return 0


def _summarise(result: Result, folder: Path, modules: list[str]) -> None:
    package, parent = import_path(folder)
    for path in result.changed:
        if path.parent == folder and not path.exists():
            print(printable(f"Removed {path}"))
    for module in modules:
        path, classes = folder / f"{module}.py", result.modules[module]
        written = {path, folder / f"{module}_tickets.py"}.intersection(result.changed)
        count = counted(len(classes), "strategy", "strategies")
        print(printable(f"{'Wrote' if written else 'Unchanged:'} {path} ({count})"))
        more = f"  # and {len(classes) - 4} more" if len(classes) > 4 else ""
        print(
            f"    from {printable(package)}.{module} import {', '.join(classes[:4])}{more}"
        )
    if not package.replace(".", "_").isidentifier():
        print(printable(f"Rename the folder first: {package} is not a Python name."))
    elif parent is not None:
        print(printable(f"That needs {parent} on Python's path."))
