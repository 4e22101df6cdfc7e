"""from_row: its arguments, its headers, and whole baskets."""

import csv
import io
import re
from datetime import datetime, time
from functools import partial
from types import SimpleNamespace

import numpy
import openpyxl
import pandas
import pytest

import atdlgen
from atdlgen._runtime.data.headers import parameters_named
from brokers.larkspur import POV, VWAP, Iceberg, ValidationError
from brokers.quillon import Pairs
from support import (
    NOW,
    ROOT,
    algo,
    control,
    corpus,
    layout,
    param,
    refused,
    wire,
)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"decimal": ";"}, "decimal must be"),
        ({"zone": "Paris"}, 'did you mean "Europe/Paris"'),
        ({"zone": "EST"}, 'did you mean "America/New_York"'),
        ({"zone": "+01:00"}, "not a time zone such as"),
        ({"now": NOW.replace(tzinfo=None)}, "aware"),
    ],
)
def test_a_wrong_argument_is_no_fault_of_the_row(options, words):
    with pytest.raises(ValueError, match=words) as caught:
        Iceberg.from_row({"DisplayQty": 100}, **options)
    assert type(caught.value) is ValueError


def test_a_zone_of_another_type():
    with pytest.raises(TypeError, match="zone must be a tzinfo or a name"):
        Iceberg.from_row({"DisplayQty": 100}, zone=1)


def test_a_whole_frame_is_no_row():
    with pytest.raises(TypeError, match="not DataFrame"):
        Iceberg.from_row(pandas.DataFrame({"DisplayQty": [100]}))


@pytest.mark.parametrize(
    "header",
    ["DisplayQty", "display qty", " DISPLAY_QTY", "\ufeffDisplay-Qty", "display size:"],
)
def test_headers(header):
    assert Iceberg.from_row({header: 100}) == Iceberg(display_qty=100)


def test_every_fault_of_a_row_is_reported():
    row = {"Stile": "", "Volume cap": "1%", "max pct volume": "2%", None: ["x"]}
    with pytest.raises(ValidationError, match='did you mean "Style"') as caught:
        VWAP.from_row(row | {"End": "soon", "": " ", "Unnamed: 7": numpy.nan})
    codes = [violation.code for violation in caught.value.violations]
    assert codes == ["conflict", "format", "unknown", "unknown", "required"]


def labelled(**labels):
    parameters = (param(name, "Int", 7001 + n) for n, name in enumerate(labels))
    boxes = (control(n, "TextField", n, label=label) for n, label in labels.items())
    return algo(*parameters, layout(*boxes))


def test_a_header_that_fits_two_parameters_is_told_what_to_be():
    cls = labelled(Size="Total", Clip="Size")
    with pytest.raises(ValueError, match="rename it 'Total' or 'Clip'"):
        cls.from_row({"Size": 1})
    assert wire(cls.from_row({"Total": 1, "Clip": 2})) == "7001=1|7002=2"
    with pytest.raises(ValueError, match="rename it 'A' or 'B'"):
        labelled(A="Size", B="Size").from_row({"Size": 1})


@pytest.mark.parametrize("header", ["Price", "PRICE", "price", "Limit rate"])
def test_a_standard_fields_name_comes_before_anothers_label(header):
    boxes = layout(
        control("a", "TextField", "A", label="Price"),
        control("limit", "TextField", "Price", label="Limit rate"),
    )
    cls = algo(param(), param("Price", "Price", 44), boxes)
    assert wire(cls.from_row({header: 1})) == "44=1"


def test_what_pandas_calls_a_repeated_column_is_unknown():
    assert refused(labelled(A="x", A1="y").from_row, {"A.1": 1}) == ["unknown"]


def test_every_name_in_the_corpus_is_a_header():
    for path in corpus():
        for cls in atdlgen.load(path).STRATEGIES.values():
            for parameter in cls.PARAMETERS:
                assert parameters_named(cls, parameter.name) == [parameter], path


def test_a_row_may_name_its_strategy():
    assert POV.from_row({"$strategy": "POV ", "Target rate": "1%"}).validate() == []
    assert refused(POV.from_row, {"$strategy": "VWAP"}) == ["unknown"]


def test_legs_have_their_standard_fields_as_columns():
    first = {"Hedge ratio": "1.5", "symbol": "A", "Side": "Buy", "Order Qty": "1,000"}
    second = {"HedgeRatio": 1, "order": {"Symbol": "B", 54: 2.0, 541: "18 Sep 2026"}}
    order = Pairs.from_row(
        {"Spread limit": 1, "Legs": [Pairs.Leg.from_row(first), second]}
    )
    assert [leg.order for leg in order.legs] == [
        {"Symbol": "A", "Side": "1", "OrderQty": "1000"},
        {"Symbol": "B", "Side": "2", "MaturityDate": "20260918"},
    ]
    with pytest.raises(
        ValidationError, match=r"leg 2: OrderQty \(38\) cannot be '1,5'"
    ):
        Pairs.from_row(
            {"SpreadLimit": 1, "legs": [first, second | {"OrderQty": "1,5"}]}
        )
    assert refused(Pairs.from_row, {"SpreadLimit": 1}) == ["required"]
    assert refused(Pairs.Leg.from_row, first | {"Sybmol": "A"}) == ["unknown"]


BASKET = [
    "7100=VWAP|7101=3|7111=20260701-19:45:00|7112=A|7113=0.125|7115=Y",
    "7100=POV|7101=2|7120=10|7111=20260701-13:30:00|7121=L D|7122=1000",
]
HEADER = (
    "Strategy,Symbol,End,Style,Volume cap,Join close,Target rate,Venues,min dark fill"
)
CSV = f'{HEADER}\nVWAP,A,3:45 PM,Aggressive,12.5%,yes,,,\nPOV,B,0930,,,,0.1,"Lit, Dark",1000\n'


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(HEADER.split(","))
    sheet.append(["VWAP", "A", time(15, 45), "Aggressive", 0.125, True])
    end = datetime.fromisoformat("2026-07-01 09:30")
    sheet.append(["POV", "B", end, None, None, None, 0.1, "Lit, Dark", 1000])
    sheet["E2"].number_format = "0.0%"
    book.save(tmp_path / "basket.xlsx")
    return tmp_path / "basket.xlsx"


@pytest.fixture
def recipe(tmp_path, monkeypatch):
    """What the manual's two blocks define."""
    page = (ROOT / "docs" / "data.md").read_text(encoding="utf-8")
    blocks = re.findall(r"(?s)```(?:python|csv)\n(.*?)```", page)
    basket, sample, readers = blocks[-3:]
    monkeypatch.chdir(tmp_path)
    (tmp_path / "basket.csv").write_text(sample, encoding="utf-8")
    names = {}
    exec(basket.replace("pkg.", "brokers."), names)  # noqa: S102
    names["read_basket"] = partial(names["read_basket"], now=NOW)
    exec(readers.replace("from basket import read_basket", ""), names)  # noqa: S102
    return SimpleNamespace(**names)


def test_the_recipe_reads_a_real_workbook_and_a_csv_file(recipe, workbook):
    table = csv.reader(io.StringIO(CSV))
    for orders in (recipe.from_excel(workbook, "."), recipe.read_basket(table)):
        assert [str(order.to_fix()) for _, order in orders] == BASKET


def test_the_recipe_keeps_the_percent_sign_that_excel_shows(recipe, workbook):
    book = openpyxl.load_workbook(workbook)
    book.active["I3"], book.active["I3"].number_format = 2, "0%"
    book.save(workbook)
    with pytest.raises(ValueError, match="line 3: min_dark_fill cannot be '200%'"):
        recipe.from_excel(workbook, ",")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("12.5%", "12,5%", "line 2: 10 cells under 9 headers"),
        ("Join close", "Style", "line 1: the header needs one column 'Style'"),
        ("12.5%", "60%", "line 2: max_pct_volume must be at most"),
        (CSV, HEADER, "the basket has no orders"),
        ("POV", "PVO", "line 3: give a symbol and one of"),
    ],
)
def test_the_recipe_names_the_line_at_fault(recipe, old, new, words):
    with pytest.raises(ValueError, match=words):
        recipe.read_basket(csv.reader(io.StringIO(CSV.replace(old, new))))


def test_rows_as_pandas_reads_them_by_default(workbook):
    frames = [pandas.read_excel(workbook), pandas.read_csv(io.StringIO(CSV))]
    for frame in (*frames, *(each.convert_dtypes() for each in frames)):
        rows = (row.drop(["Strategy", "Symbol"]) for _, row in frame.iterrows())
        sent = [
            str(cls.from_row(row.dropna(), now=NOW).to_fix())
            for cls, row in zip((VWAP, POV), rows, strict=True)
        ]
        assert sent == BASKET
