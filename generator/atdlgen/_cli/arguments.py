"""The command line: finding the command, and reading its arguments."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from difflib import get_close_matches
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from types import ModuleType

from . import commands

_USAGE = """%(prog)s [SOURCE ... -o DIR] [options]
       %(prog)s COMMAND [SOURCE ...] [options]"""
_DEFAULT = "generate"
_COMMANDS = [m.name for m in iter_modules(commands.__path__) if m.name != _DEFAULT]


def parse(argv: Sequence[str]) -> Namespace:
    if argv and argv[0] in _COMMANDS:
        parser, command = ArgumentParser(f"atdlgen {argv[0]}"), _command(argv[0])
        command.configure(parser)
        argv = argv[1:]
    else:
        parser = ArgumentParser(
            "atdlgen",
            usage=_USAGE,
            description=_overview(),
            epilog="exit status: 0 done, 1 the input is at fault, 2 wrong usage",
            formatter_class=RawDescriptionHelpFormatter,
        )
        command = _command(_DEFAULT)
        command.configure(parser)
        _refuse_slip(parser, argv[0] if argv else "")
    parser.set_defaults(run=command.execute, usage_error=parser.error)
    return parser.parse_intermixed_args(argv)


def _command(name: str) -> ModuleType:
    return import_module(f"{commands.__name__}.{name}")


def _overview() -> str:
    lines = "".join(f"  atdlgen {n:<12}{_command(n).__doc__}\n" for n in _COMMANDS)
    return (
        f"commands, each with its own --help:\n{lines}\n"
        f"With no command: {_command(_DEFAULT).__doc__}"
    )


def _refuse_slip(parser: ArgumentParser, word: str) -> None:
    """Catch a misspelt command, which would otherwise be taken for a file."""
    near = get_close_matches(word, [*_COMMANDS, "generate"], n=1, cutoff=0.75)
    if near and word.isalpha() and not Path(word).exists():
        meant = "SOURCE... -o DIR" if near[0] == "generate" else near[0]
        parser.error(
            f"there is no command or file {word}; did you mean atdlgen {meant}?"
        )
