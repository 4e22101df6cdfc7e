"""mypy rejects wrong orders, each for its own reason, and accepts right ones."""

import json
import os
import re

import pytest

import atdlgen
from support import EXAMPLES, control, document, layout, param, python, save, strategy

HEAD = """\
from datetime import UTC, datetime
from decimal import Decimal
from pkg.larkspur import POV, STRATEGIES, VWAP, Iceberg
from pkg.larkspur_tickets import VWAPTicket
from pkg.quillon import Pairs
from pkg.words import Algo
end = datetime.now(UTC)
pov = POV(target_rate=1)
standard: dict[str, int] = {"OrderQty": 5}
"""
LINES = {
    "VWAP(end_time=end, style=VWAP.Style.PASSIVE, max_pct_volume=Decimal(1))": None,
    "POV(target_rate=0.1, venues=frozenset({POV.Venues.LIT}))": None,
    'pov.to_fix({"OrderQty": 5, 54: "1"}); pov.to_fix(standard); pov.validate(b"")': None,
    'Algo(a=["x"]); Algo(a=("x", "y"))': None,
    'Pairs(spread_limit=1, legs=[Pairs.Leg(hedge_ratio=1, order={"Side": 1})])': None,
    'form: VWAPTicket = VWAP.ticket(); form["c_Style"].value = "e_Passive"': None,
    'VWAP.ticket().build().style; STRATEGIES["POV"].ticket()["anything"]': None,
    "VWAP(end_time=end)": 'Missing named argument "style"',
    "POV(target_rate=1, min_dark_fil=1)": 'Unexpected keyword argument "min_dark_fil"',
    "POV(0.1)": "Too many positional arguments",
    'POV(target_rate="0.1")': 'Argument "target_rate" to "POV" has incompatible type "str"',
    "POV(target_rate=None)": 'incompatible type "None"',
    "VWAP(end_time=end.date(), style=VWAP.Style.PASSIVE)": 'incompatible type "date"',
    "VWAP(end_time=end, style=POV.Venues.LIT)": 'incompatible type "Venues"; expected "Style"',
    'VWAP(end_time=end, style="P")': 'incompatible type "str"; expected "Style"',
    'Algo(a="xy")': 'incompatible type "str"',
    'Iceberg(display_qty=1).handl_inst = "2"': "Incompatible types in assignment",
    'Iceberg.handl_inst = "2"': "Incompatible types in assignment",
    'Iceberg(display_qty=1, handl_inst="2")': 'Unexpected keyword argument "handl_inst"',
    "pov.target = 1": 'has no attribute "target"',
    'pov.to_fix(transport="tag")': 'Argument "transport"',
    "Pairs(spread_limit=1, legs=[Pairs.Leg()])": 'Missing named argument "hedge_ratio"',
    'VWAP.ticket()["c_Stile"]': "Invalid index type",
    'VWAP.ticket()["c_TargetRate"]': "Invalid index type",
}


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typing")
    atdlgen.generate(EXAMPLES, folder / "pkg")
    atdlgen.generate(
        [save(document(strategy(param("A", "MultipleStringValue"))))],
        folder / "pkg",
        module="words",
    )
    (folder / "orders.py").write_text(HEAD + "\n".join(LINES) + "\n")
    output = python(
        "-m", "mypy", "--strict", "--cache-dir", os.devnull, "orders.py", cwd=folder
    ).stdout
    lines = [*HEAD.splitlines(), *LINES]
    found = {}
    for file, number, message in re.findall(r"(?m)^(.+?):(\d+): error: (.*)", output):
        assert file == "orders.py" and lines[int(number) - 1] in LINES, output
        found[lines[int(number) - 1]] = found.get(lines[int(number) - 1], "") + message
    return found


def test_each_wrong_line_has_its_error_and_no_other_line_has_one(errors):
    assert errors.keys() == {line for line, expected in LINES.items() if expected}
    for line, message in errors.items():
        assert LINES[line] in message


KINDS = {
    "CheckBox": "bool",
    "SingleSpinner": "Decimal | None",
    "DropDownList": "str | None",
    "EditableDropDownList": "str | Decimal | None",
    "CheckBoxList": "frozenset[str] | None",
    "TextField": "str | None",
    "Clock": "datetime | None",
    "Duration": "timedelta | None",
}
TICKETS = """\
from datetime import datetime, timedelta
from decimal import Decimal
from typing import cast
from pkg.kinds import Algo, Strategy
from pkg.kinds_tickets import Control, LegForm, Ticket
from pkg.quillon import Pairs
ticket, pairs = Algo.ticket(), Pairs.ticket()
def alike(
    general: Ticket[Strategy, str], leg: LegForm[str], name: str, text: str | bool
) -> list[Control]:
    box = ticket["CheckBox"]
    box = ticket["Clock"]
    box = general[name]
    box = ticket[name]  # type: ignore[index]
    value = ticket["CheckBox"].value
    value = ticket["Clock"].value
    value = leg[name].value
    ticket["Clock"].value = text
    ticket["Duration"].value = box.value
    ticket["TextField"].value = "x"
    print(value, ticket["TextField"].value.upper(), ticket["SingleSpinner"].value == "x")
    print(cast(bool, ticket["CheckBox"].value))
    both = [ticket["CheckBox"], ticket["Clock"]]
    return both
alike(ticket, pairs.legs[0], "Clock", "")
ratio: Decimal | None = pairs.legs[0]["c_HedgeRatio"].value
leads: bool = pairs.add_leg()["c_Leads"].value
"""
WRONG = [
    *(f'wrong_{kind}: bytes | None = ticket["{kind}"].value' for kind in KINDS),
    'print(ticket["SingleSpinner"].value + 1)',
    'print(pairs.legs[0]["c_Leads"].value.upper())',
    'print(pairs.legs[0]["c_Laeds"])',
]


@pytest.mark.parametrize("checker", ["mypy", "pyright"])
def test_a_controls_value_has_its_own_type_and_loose_programs_still_pass(
    checker, tmp_path
):
    boxes = layout(
        *(control(kind, kind, items="x" * ("List" in kind)) for kind in KINDS)
    )
    atdlgen.generate(EXAMPLES, tmp_path / "pkg")
    atdlgen.generate(
        [save(document(strategy(boxes)))], tmp_path / "pkg", module="kinds"
    )
    right = [f'right_{k}: {kind} = ticket["{k}"].value' for k, kind in KINDS.items()]
    wrong = WRONG + ['ticket["Clock"].value = b""'] * (checker == "mypy")
    lines = [*TICKETS.splitlines(), *right, *wrong]
    (tmp_path / "forms.py").write_text("\n".join(lines) + "\n")
    if checker == "mypy":
        options = "--strict", "--cache-dir", os.devnull
        output = python("-m", "mypy", *options, "forms.py", cwd=tmp_path).stdout
        found = [int(n) - 1 for n in re.findall(r"(?m)^.+?:(\d+): error", output)]
    else:
        output = python(
            "-m", "pyright", "--outputjson", "forms.py", cwd=tmp_path
        ).stdout
        reports = json.loads(output)["generalDiagnostics"]
        found = [report["range"]["start"]["line"] for report in reports]
    assert {lines[number] for number in found} == set(wrong), output
