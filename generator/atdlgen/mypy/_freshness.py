"""Making mypy check an order again when something that its verdict came from changes.

mypy looks only for changed types, and a new bound or a new value of a constant is none.
So each module that a verdict can come from shows mypy a digest of its source.
"""

from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

from mypy.checker import TypeChecker
from mypy.nodes import GDEF, ClassDef, MypyFile, SymbolTableNode, Var
from mypy.options import Options
from mypy.server.trigger import WILDCARD_TAG, make_trigger, make_wildcard_trigger
from mypy.types import AnyType, TypeOfAny

from .. import __version__
from ._files import is_generated, read


def own_digest() -> str:
    """A version of the plugin that changes with any of its files."""
    sources = map(read, sorted(Path(__file__).parent.glob("*.py")))
    return f"{__version__}+{sha256(b''.join(sources)).hexdigest()[:16]}"


def digest(source: bytes) -> str | None:
    """A digest of a generated module, or of one that may hold constants."""
    if is_generated(source) or b"Final" in source:
        return sha256(source).hexdigest()[:32]
    return None


def serves_daemon(options: Options) -> bool:
    return options.fine_grained_incremental or options.cache_fine_grained


def stamp(tree: MypyFile, source: bytes) -> None:
    """Put a module's digest among its names, which are all that the daemon compares."""
    if (found := digest(source)) is None:
        return
    variable = Var(f"atdlgen-{found}", AnyType(TypeOfAny.special_form))
    variable._fullname = f"{tree.fullname}.{variable.name}"
    tree.names[variable.name] = SymbolTableNode(
        GDEF, variable, module_public=False, module_hidden=True, plugin_generated=True
    )
    if is_generated(source):
        # For code that the daemon read before this module was there: it takes no
        # new dependencies from the top level of a file that has not changed.
        classes = (each.name for each in tree.defs if isinstance(each, ClassDef))
        tree.plugin_deps[make_wildcard_trigger(tree.fullname)] = {
            make_trigger(f"{tree.fullname}.{name}") for name in classes
        }


def depend(checker: TypeChecker, modules: Iterable[str]) -> None:
    """Tie the code that is being checked to these modules."""
    checker.module_refs.update(modules)
    if serves_daemon(checker.options):
        # Unlike plugin_deps, this is also read when one function is checked again.
        triggers = checker.tree.alias_deps[checker.tscope.current_target()]
        triggers.update(module + WILDCARD_TAG for module in modules)
