"""atdlgen.load: a provider's module at run time."""

import copy
import gc
import pickle
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pydantic
import pytest

import atdlgen
from support import EXAMPLES, codes, document, param, python, strategy

LARKSPUR = EXAMPLES[0]


def version(most):
    return document(strategy(param(maxValue=most))).encode()


@pytest.mark.parametrize(
    "source", [LARKSPUR, str(LARKSPUR), LARKSPUR.read_bytes()], ids=type
)
def test_it_is_the_module_that_would_be_generated(source):
    module = atdlgen.load(source)
    algo = module.POV.ticket().build()
    assert str(algo.to_fix()) == "7100=POV|7101=2|7120=10"
    assert module.from_fix(algo.to_fix()) == algo
    with pytest.raises(module.ValidationError):
        module.POV(target_rate=9).to_fix()


def test_the_options_are_those_of_generate():
    module = atdlgen.load(LARKSPUR, strategies="POV", tickets=False)
    assert (list(module.STRATEGIES), "ticket" in vars(module.POV)) == (["POV"], False)
    sloppy = document(strategy(param(maxVal=1))).encode()
    assert [d.code for d in atdlgen.load(sloppy).DIAGNOSTICS] == ["unknown-attribute"]
    with pytest.raises(atdlgen.AtdlError, match="<provider>:2: error"):
        atdlgen.load(sloppy, strict=True)
    with pytest.raises(ValueError, match="as bytes"):
        atdlgen.load(sloppy.decode())


def test_nothing_is_written():
    script = f"""
import atdlgen, os, sys
def watch(event, details):
    if event == "os.mkdir" or event == "open" and details[2] & (os.O_WRONLY | os.O_RDWR):
        print(details[0])
sys.addaudithook(watch)
atdlgen.load({str(LARKSPUR)!r}).POV.ticket()
print([name for name in sys.modules if name == "black"])
"""
    result = python("-B", "-c", script)
    assert result.stdout == "[]\n", result.stderr


def test_versions_are_independent():
    old, same, new = (atdlgen.load(version(most)) for most in (5, 5, 9))
    assert [codes(m.Algo(a=7)) for m in (old, new)] == [["range"], []]
    for module in (old, same, new):
        algo = module.Algo(a=1)
        assert type(module.Algo.ticket().build()) is module.Algo
        assert pickle.loads(pickle.dumps(algo)) == copy.deepcopy(algo) == algo


def test_a_pickle_opens_wherever_the_same_version_is_loaded():
    data = pickle.dumps(atdlgen.load(version(71)).Algo(a=1))
    script = "import atdlgen, pickle; m = atdlgen.load({!r}); print(pickle.loads({!r}))"
    assert python("-c", script.format(version(71), data)).stdout == "Algo(a=1)\n"
    assert "ModuleNotFound" in python("-c", script.format(version(72), data)).stderr


def test_a_pickle_outlives_a_reload_of_the_same_version():
    first, second = (atdlgen.load(version(73), module="twin") for _ in range(2))
    stored = [pickle.dumps(module.Algo(a=1)) for module in (first, second)]
    script = "import atdlgen, pickle; m = atdlgen.load({!r}, module='twin'); print(pickle.loads({!r}))"
    assert python("-c", script.format(version(73), stored[1])).stdout == "Algo(a=1)\n"
    del first
    for _ in range(3):
        gc.collect()
    assert [pickle.loads(data) for data in stored] == [second.Algo(a=1)] * 2
    del second
    for _ in range(3):
        gc.collect()
    assert not [name for name in sys.modules if name.startswith("twin")]


def test_an_open_file_is_not_taken_for_a_list_of_sources():
    with LARKSPUR.open("rb") as file, pytest.raises(ValueError, match="open file"):
        atdlgen.load(file)


def test_an_empty_path_is_not_the_current_folder():
    with pytest.raises(ValueError, match="is empty"):
        atdlgen.load("")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_dropped_module_is_freed(path):
    module = atdlgen.load(path, module="dropped")
    for cls in module.STRATEGIES.values():
        cls.ticket()
    watched = weakref.ref(cls)
    del module
    gc.collect()
    assert cls.ticket() is not None  # A class keeps its module alive.
    del cls
    for _ in range(3):
        gc.collect()
    assert watched() is None
    assert not [name for name in sys.modules if name.startswith("dropped")]


def test_threads_share_one_module_of_tickets():
    module = atdlgen.load(LARKSPUR)
    with ThreadPoolExecutor(4) as pool:
        kinds = set(pool.map(lambda _: type(module.POV.ticket()), range(8)))
    assert len(kinds) == 1


def test_freeing_does_not_upset_what_looks_through_the_modules():
    name = atdlgen.load(LARKSPUR, module="brief").__name__
    held = sys.modules[name]
    gc.collect()
    assert (name in sys.modules, getattr(held, "POV", None)) == (False, None)


def test_pydantic_takes_a_loaded_class():
    module = atdlgen.load(LARKSPUR)
    adapter = pydantic.TypeAdapter(module.POV)
    algo = module.POV(target_rate=Decimal("0.1"))
    assert adapter.validate_json(adapter.dump_json(algo)) == algo
