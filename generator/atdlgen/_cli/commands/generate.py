"""Compile providers' files into a package."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ... import __version__
from ..._diagnostics import (
    printable,
)
from ..._options import Result
from ..options import add_context, add_files, add_severities, options_of
from ..output import (
    ProgressLine,
    counted,
    import_path,
    print_digest,
)


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Compile FIXatdl files into a Python package of typed order classes."
    )
    add_files(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        type=Path,
        required=True,
        help="the package to write or add to",
    )
    parser.add_argument(
        "--module", metavar="NAME", help="the module's name (default: from the file's)"
    )
    parser.add_argument(
        "--strategy",
        metavar="NAME",
        action="append",
        default=[],
        dest="strategies",
        help="generate only this strategy; may be repeated",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing; exit 1 if the package is stale",
    )
    add_severities(parser)
    parser.add_argument("--version", action="version", version=f"atdlgen {__version__}")
    add_context(parser)


def execute(arguments: Namespace) -> int:
    from ..._generate import run

    options = options_of(arguments, arguments.files)
    with ProgressLine() as progress:
        result = run(arguments.files, arguments.output, options, progress)
    print_digest(result.diagnostics)
    if not options.check:
        _summarise(result, arguments.output)
    elif result.changed:
        for path in result.changed:
            print(printable(f"{path}: {'stale' if path.exists() else 'missing'}"))
        print(
            f"{counted(len(result.changed), 'file')} to regenerate: run this without --check"
        )
        return 1
    else:
        print(printable(f"{arguments.output} is up to date"))
    return 0


def _summarise(result: Result, folder: Path) -> None:
    package, parent = import_path(folder)
    for module, classes in result.modules.items():
        path = folder / f"{module}.py"
        written = any(changed.name.startswith(module) for changed in result.changed)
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
