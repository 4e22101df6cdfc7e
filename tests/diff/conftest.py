import json

import pytest

import atdlgen
from support import NOW, document, save, strategy


def _violations(path, change):
    cls, example = atdlgen.load(path).STRATEGIES[change["strategy"]], change["example"]
    try:
        return cls.from_dict(example["values"]).validate(example["order"], now=NOW)
    except ValueError as error:
        return error.violations


@pytest.fixture
def changes(cli):
    """The changes between two documents or strategy bodies. Each example is tried."""

    def run(old, new):
        paths = [
            save(t if t.startswith(("<Strategies", "<?xml")) else document(strategy(t)))
            for t in (old, new)
        ]
        status, output, _ = cli(
            "diff", *paths, "--format", "json", "--date", NOW.date()
        )
        report = json.loads(output)
        breaks = any(change["level"] == "breaking" for change in report["changes"])
        assert status == report["breaking"] == breaks
        for change in (c for c in report["changes"] if "example" in c):
            if "now" not in change["example"]:
                assert [bool(_violations(p, change)) for p in paths] == [False, True]
        return report["changes"]

    return run


@pytest.fixture
def diff(changes):
    return lambda old, new: [(c["level"], c["kind"]) for c in changes(old, new)]
