import importlib
from itertools import count
from types import SimpleNamespace

import pytest
from lxml import etree

import atdlgen
from atdlgen._cli import main
from support import EXAMPLES, SCRATCH, save, shared

_numbers = count()


class Package(SimpleNamespace):
    """A package generated with FIXML. Each module is imported when it is asked for."""

    def __getattr__(self, module):
        return importlib.import_module(f"{self.name}.{module}")

    def schema(self, *options):
        """The official schemas, with the extension for this package's providers."""
        path = SCRATCH / self.name / "extension.xsd"
        words = *self.paths, "--fixml", "--base", shared("fixml/xsd"), "-o", path
        assert main(["dictionary", *map(str, words), *options]) == 0
        return etree.XMLSchema(file=str(path))


@pytest.fixture(scope="session")
def package():
    """Makes a package of its own, of modules with these names and documents."""

    def make(**documents):
        name = f"with_fixml_{next(_numbers)}"
        paths = [save(content) for content in documents.values()]
        for module, path in zip(documents, paths, strict=True):
            atdlgen.generate(
                [path], SCRATCH / name, module=module, fixml=True, tickets=False
            )
        importlib.invalidate_caches()
        return Package(name=name, paths=paths)

    return make


@pytest.fixture(scope="session")
def brokers(package):
    return package(**{path.stem: path.read_bytes() for path in EXAMPLES})


@pytest.fixture(scope="session")
def fixml(brokers):
    return brokers.fixml


@pytest.fixture(scope="session")
def official():
    return etree.XMLSchema(file=str(shared("fixml/xsd/fixml-main-5-0-SP2.xsd")))
