"""What release 1 (commit 26d08bf) made still works on today's runtime.

`package/` and `stored.json` are that commit's own output. Never regenerate them.
"""

import base64
import importlib
import json
import pickle
import shutil
import sys
from pathlib import Path

import pytest
import simplefix

import atdlgen
from support import NOW, ROOT, assert_clean

HERE = Path(__file__).parent
STORED = json.loads((HERE / "stored.json").read_text())
each_order = pytest.mark.parametrize(
    "case", STORED["orders"], ids=lambda case: case["strategy"]
)


@pytest.fixture(scope="module", params=["old modules", "regenerated"])
def package(request, tmp_path_factory):
    """The package that the pickles name, with today's runtime."""
    folder = tmp_path_factory.mktemp("release") / "released"
    shutil.copytree(HERE / "package", folder)
    names = ["larkspur", "quillon"] if request.param == "regenerated" else []
    files = [ROOT / "examples" / f"{name}.xml" for name in (*names, "tessellate")]
    assert atdlgen.generate(files, folder).diagnostics == ()
    sys.path.insert(0, str(folder.parent))
    importlib.invalidate_caches()
    yield folder
    sys.path.remove(str(folder.parent))
    for name in [name for name in sys.modules if name.split(".")[0] == "released"]:
        del sys.modules[name]


def class_of(case):
    module = importlib.import_module(f"released.{case['module']}")
    return module.STRATEGIES[case["strategy"]]


def unpickled(texts):
    return [pickle.loads(base64.b64decode(text)) for text in texts]


def sent(algo, case):
    return str(algo.to_fix(**case["options"], now=NOW))


@each_order
def test_stored_data_sends_the_same_bytes(package, case):
    algo = class_of(case).from_dict(case["data"])
    assert sent(algo, case) == case["fix"]
    assert algo.to_dict() == case["data"]


@each_order
def test_a_pickled_order_sends_the_same_bytes(package, case):
    for algo in unpickled(case["order_pickles"]):
        assert type(algo) is class_of(case)
        assert sent(algo, case) == case["fix"]


@each_order
def test_pickled_fields_are_whole(package, case):
    wire = case["fix"].replace("|", "\x01").encode() + b"\x01"
    for fields in unpickled(case["fields_pickles"]):
        message = simplefix.FixMessage()
        fields.add_to(message)
        assert fields.encode() == message.encode(raw=True) == wire
        assert sent(class_of(case).from_fix(fields), case) == case["fix"]


def test_a_pickled_error(package):
    for error in unpickled(STORED["error"]["pickles"]):
        assert str(error) == STORED["error"]["text"]
        assert error.violations[0].parameters == ("target_rate",)


@each_order
def test_a_ticket_gives_the_order_back(package, case):
    cls = class_of(case)
    ticket = cls.ticket(now=NOW, original=cls.from_dict(case["data"]))
    assert sent(ticket.build(), case) == case["fix"]


def test_a_new_ticket_takes_values(package):
    ticket = importlib.import_module("released.larkspur").Iceberg.ticket(now=NOW)
    ticket["c_DisplayQty"].value = 300
    assert "|111=300" in str(ticket.build().to_fix())


def test_the_package_still_passes_every_tool(package):
    assert_clean(package)


def test_add_to_runs_the_rules_of_an_old_module(package):
    cls = importlib.import_module("released.larkspur").Iceberg
    message = simplefix.FixMessage()
    message.append_pair(40, "1")
    with pytest.raises(ValueError, match="must be a limit order"):
        cls(display_qty=200).to_fix().add_to(message)
