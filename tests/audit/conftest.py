import json

import pytest

from support import EXAMPLES, save

HEADER = "49=DESK|56=LARK|52=20260701-12:00:00|"


@pytest.fixture
def fix():
    """Frames a message as an engine does. Fields are separated by |."""

    def frame(kind, fields="", header=HEADER, encoding="utf-8"):
        body = f"35={kind}|{header}{fields}|".replace("||", "|").replace("|", "\x01")
        body = body.encode(encoding)
        wire = b"8=FIX.4.4\x019=%d\x01%b" % (len(body), body)
        return b"%b10=%03d\x01" % (wire, sum(wire) % 256)

    return frame


@pytest.fixture
def audit(cli, tmp_path, monkeypatch):
    """Audits day.log, given as bytes or lines. Gives the status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(log, *options, atdl=EXAMPLES[:1]):
        if not isinstance(log, bytes):
            log = b"".join(
                (line if isinstance(line, bytes) else line.encode()) + b"\n"
                for line in log
            )
        (tmp_path / "day.log").write_bytes(log)
        sources = [atdl] if isinstance(atdl, str) else atdl
        paths = (save(each) if isinstance(each, str) else each for each in sources)
        return cli("audit", "day.log", *(f"--atdl={path}" for path in paths), *options)

    return run


@pytest.fixture
def orders(audit):
    """Each order's line of JSON, with the `codes` of its violations."""

    def run(log, *options, **keywords):
        _, output, _ = audit(log, "--format=json", *options, **keywords)
        return [
            order | {"codes": [violation["code"] for violation in order["violations"]]}
            for order in map(json.loads, output.splitlines())
        ]

    return run
