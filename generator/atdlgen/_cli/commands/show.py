"""List the strategies, or describe one."""

import json
import os
import re
import shutil
from argparse import ArgumentParser, Namespace
from dataclasses import asdict

from ..options import add_format, add_ignore, add_sources, check_command, requests_of
from ..output import print_digest

_WIDEST = 100
_LIKE_A_PATH = re.compile(r"(?i)\*|\.(xml|zip)$")


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [SOURCE ...] [STRATEGY]"
    parser.description = (
        "List a provider's strategies. With a STRATEGY after the source, describe its"
        " parameters and rules. Markdown and JSON describe every strategy that they list."
    )
    add_format(parser, "markdown")
    add_sources(parser)
    add_ignore(parser)


def execute(arguments: Namespace) -> int:
    from ..._load import load_providers
    from ..._show import as_markdown, as_text, facts_of

    words = arguments.sources
    if len(words) > 1 and not _is_path(words[-1]):
        arguments.strategies = [*arguments.strategies, words.pop()]
    loaded = load_providers(requests_of(arguments))
    warnings = [found for each in loaded for found in each.diagnostics]
    print_digest(warnings, check_command(arguments), brief=True)
    providers = [facts_of(each) for each in loaded]
    if arguments.format == "json":
        print(json.dumps([asdict(each) for each in providers], indent=2))
    elif arguments.format == "markdown":
        print(as_markdown(providers))
    else:
        width = max(40, min(shutil.get_terminal_size().columns, _WIDEST))
        print(as_text(providers, width, in_full=bool(arguments.strategies)))
    return 0


def _is_path(word: str) -> bool:
    """Whether the last word is one more source, as when a shell expands a wildcard."""
    is_folder = os.sep in word and os.path.isdir(word)
    return is_folder or os.path.isfile(word) or bool(_LIKE_A_PATH.search(word))
