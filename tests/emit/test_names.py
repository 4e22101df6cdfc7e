"""Python names. Programs depend on them, so no expectation here may ever change."""

import pytest

import atdlgen
from atdlgen._emit import names
from support import (
    algo,
    assert_clean,
    control,
    document,
    edit,
    layout,
    logic,
    module_of,
    param,
    rule,
    save,
    strategy,
    tag,
    when,
    wire,
)


@pytest.mark.parametrize(
    ("convert", "table"),
    [
        (
            names.class_name,
            {
                "VWAP": "VWAP",
                "tazer1": "Tazer1",
                "FLOAT_SNIPER": "FLOAT_SNIPER",
                "Slider Sample": "SliderSample",
                "360-t": "N360T",
                "_x": "X",
            },
        ),
        (
            names.field_name,
            {
                "StartTime": "start_time",
                "p_VolMaxPct": "vol_max_pct",
                "Limit Price": "limit_price",
                "MaxSize(Value)": "max_size_value",
                "_360t_Slice1": "n360t_slice1",
                "IWouldPx": "i_would_px",
                "TIF": "tif",
                "Größe": "größe",
                "%": "percent",
            },
        ),
        (
            names.enum_name,
            {
                "p_Style": "Style",
                "execution style": "ExecutionStyle",
                "TIF": "TIF",
                "Trigger_Type": "TriggerType",
            },
        ),
        (
            names.member_name,
            {
                "e_Gaussian": "GAUSSIAN",
                "Very Patient": "VERY_PATIENT",
                "I-Would": "I_WOULD",
                "None": "NONE",
                "09:30": "N09_30",
                "-1": "MINUS_1",
                ">=": "GREATER_THAN_EQUALS",
                "": "BLANK",
            },
        ),
        (
            names.module_name,
            {
                "PowerFill TWAP": "powerfill_twap",
                "gs-v1.1": "gs_v1_1",
                "class": "class_",
                "2024": "n2024",
                "__init__": "init",
            },
        ),
    ],
)
def test_conversion(convert, table):
    assert {name: convert(name) for name in table} == table


def test_clashes_do_not_depend_on_the_files_order():
    parameters = [
        param("MaxQty"),
        param("max_qty", "Int", 7002),
        param("Max Qty", "Int", 7003),
    ]
    for body in (parameters, parameters[::-1]):
        assert {p.name: p.attribute for p in algo(*body).PARAMETERS} == {
            "max_qty": "max_qty",
            "Max Qty": "max_qty_",
            "MaxQty": "max_qty_2",
        }


AWKWARD = [
    "class",
    "None",
    "date",
    "Date",
    "time",
    "Decimal",
    "self",
    "to_fix",
    "Größe",
    "order",
    "wire",
    "faults",
    "now",
    "sum",
    "l",
    "O",
    "int",
    "list",
    "field",
    "Enum",
    "Strategy",
    "NAME",
    "UTC",
    "legs",
    "Leg",
    "ticket",
    "classmethod",
    "_rt",
    "__class__",
    "价格",
    "ﬁx",
    "fix",
    "match",
    "type",
    "A" * 120,
]


def awkward_document():
    kinds = [
        ("UTCTimeOnly", {"maxValue": "23:00:00Z"}),
        ("Price", {"minValue": "0.5"}),
        ("LocalMktDate", {}),
        ("MultipleStringValue", {}),
        ("Boolean", {}),
    ]
    plain = [
        param(n, kinds[i % 5][0], 7001 + i, **kinds[i % 5][1])
        for i, n in enumerate(AWKWARD)
    ]
    pairs = {
        name: f"w{i}"
        for i, name in enumerate([*AWKWARD, "name", "value", "mro", "_x_"])
    } | {"Alias": "w0"}
    listed = [
        param(name, "String", 7001 + i, pairs=pairs) for i, name in enumerate(AWKWARD)
    ]
    any_set = logic("XOR", *(edit(name, "EX") for name in AWKWARD))
    form = layout(
        *(control(n, "CheckBox", None, when(any_set, visible="true")) for n in AWKWARD)
    )
    return document(
        *(
            strategy(name=name, wireValue=f"v{i}")
            for i, name in enumerate(
                [*AWKWARD, "Fields", "AlgoTicket", "A10", "A9", "A09"]
            )
        ),
        strategy(*plain, form, rule(any_set, "rt")),
        strategy(*listed, rule(any_set, "field"), name="Listed", wireValue="L"),
        strategy(
            *plain[:20],
            tag("Leg", *listed[20:]),
            rule(any_set),
            name="Legged",
            wireValue="G",
            minLegs=0,
        ),
    )


def test_awkward_names_give_working_code():
    module = module_of(awkward_document())
    assert [
        module.STRATEGIES[name].__name__
        for name in ("self", "None", "Decimal", "Größe")
    ] == ["Self", "None_", "Decimal_", "Größe"]
    attributes = {p.name: p.attribute for p in module.Listed.PARAMETERS}
    assert [
        attributes[name] for name in ("class", "date", "self", "to_fix", "order")
    ] == ["class_", "date_", "self_", "to_fix_", "order"]
    for index, name in enumerate(AWKWARD):
        assert wire(module.Listed.from_dict({name: name})) == f"{7001 + index}=w{index}"
        assert module.STRATEGIES[name].ticket().build().to_fix()
    assert list(module.Algo.ticket()) == AWKWARD


def test_awkward_names_give_clean_code(tmp_path):
    atdlgen.generate([save(awkward_document())], tmp_path / "pkg")
    assert_clean(tmp_path / "pkg")


def test_a_field_keeps_a_name_that_later_became_a_methods(tmp_path):
    text = document(
        strategy(param("FromRow", use="required"), param("JsonSchema", "Price", 7002)),
        strategy(param("FromRow", constValue=1), name="Other", wireValue="O"),
    )
    cls = module_of(text).Algo
    assert wire(cls(from_row=1, json_schema=2)) == "7001=1|7002=2"
    assert cls.from_dict({"from_row": 1}) == cls(from_row=1)
    with pytest.raises(TypeError, match="from_row"):
        cls()
    atdlgen.generate([save(text)], tmp_path / "pkg")
    assert_clean(tmp_path / "pkg")
