"""What amendments change."""

import pytest

import atdlgen
from amend.amending import CAP, NEEDS_CAP, STYLE, amended, faults, house
from support import (
    EXAMPLES,
    codes,
    control,
    document,
    edit,
    layout,
    param,
    rule,
    save,
    strategy,
    tag,
    when,
    wire,
)


def test_limits_rules_and_the_root_of_a_real_module():
    amendment = b"""<Amendments tag957Support="true">
      <Strategy name="*"><Parameter name="MaxPctVolume" maxValue="0.25"/></Strategy>
      <Strategy name="Iceberg">
        <StrategyEdit errorMessage="An iceberg must be a limit order." remove="true"/>
        <StrategyEdit errorMessage="House rule: show at least 500.">
          <Edit field="DisplayQty" operator="GE" value="500"/>
        </StrategyEdit>
      </Strategy>
    </Amendments>"""
    module = atdlgen.load(EXAMPLES[0], amend=amendment, strict=True)
    limits = {p.name: str(p.maximum) for p in module.VWAP.PARAMETERS}
    assert limits["MaxPctVolume"] == "0.25"
    order = {"OrdType": "1", "OrderQty": 9000}
    assert [v.message for v in module.Iceberg(display_qty=400).validate(order)] == [
        "House rule: show at least 500."
    ]
    algo = module.Iceberg(display_qty=500, jitter=0.1)
    assert "957=1" in str(algo.to_fix(order, transport="group"))


def test_a_forgotten_group_is_mended():
    body = [param("A", "Int", None)]
    assert codes(amended(body).Algo(a=1)) == ["transport"]
    module = amended(body, b'<Amendments tag957Support="true"/>')
    assert (wire(module.Algo(a=1)), module.DIAGNOSTICS) == (
        "957=1|958=A|959=1|960=1",
        (),
    )


@pytest.mark.parametrize(
    ("broken", "mend"),
    [
        (param("A", "acme:Lots"), 'xsi:type="Int_t"'),
        (param("A", "acme:Lots"), 'type="Int_t"'),
        (param("A", MAXVALUE="1,000"), 'maxValue="1000"'),
        (param("A", maxValue="lots"), 'maxValue=""'),
        (param("A", "Int", "x7001"), 'fixTag="7001"'),
    ],
)
def test_what_would_be_an_error_is_mended(broken, mend):
    with pytest.raises(atdlgen.AtdlError):
        amended([broken])
    module = amended([broken], house(f'<Parameter name="A" {mend}/>'))
    assert wire(module.Algo(a=5)) == "7001=5"
    assert [d.code for d in module.DIAGNOSTICS] in ([], ["namespace"])


def test_a_rule_the_wrong_way_round_is_replaced():
    mend = '<StrategyEdit errorMessage="At  most 9." override="true"><Edit field="A" operator="LE" value="9"/></StrategyEdit>'
    module = amended(
        [param(use="required"), rule(edit("A", "GE", 9), "At most 9.")], house(mend)
    )
    assert [codes(module.Algo(a=n)) for n in (1, 10)] == [[], ["rule"]]
    assert module.DIAGNOSTICS == ()


def test_named_edits_are_replaced_and_defined():
    text = document(
        edit("A", "GE", 9, id="small"),
        *(
            strategy(param(), rule(tag("val:EditRef", id="small")), name=n, wireValue=n)
            for n in "PQ"
        ),
    ).encode()
    mend = '<Edit id="small" field="A" operator="LE" value="9"/>'
    one, both = (atdlgen.load(text, amend=house(mend, name)) for name in "P*")
    assert [codes(cls(a=1)) for cls in (one.P, one.Q, both.P, both.Q)] == [
        [],
        ["rule"],
        [],
        [],
    ]
    own = '<StrategyEdit errorMessage="No 13."><EditRef id="lucky"/></StrategyEdit><Edit id="lucky" field="A" operator="NE" value="13"/>'
    assert codes(atdlgen.load(text, amend=house(own, "*")).Q(a=13)) == ["rule"]


def test_a_star_rule_goes_to_each_strategy_that_has_what_it_reads():
    text = document(strategy(CAP, name="P"), strategy(STYLE, name="Q", wireValue="Q"))
    own = '<StrategyEdit errorMessage="Cap it."><Edit field="Cap" operator="EX"/></StrategyEdit>'
    module = atdlgen.load(text.encode(), amend=house(own, "*"), strict=True)
    assert (codes(module.P()), codes(module.Q())) == (["rule"], [])


def test_a_removed_parameter_is_unset_for_the_rules_and_leaves_the_form():
    form = layout(
        control("style", "DropDownList", "Style", items="Low Mid High"),
        control("cap", "SingleSpinner", "Cap", initValue="10"),
        control("note", "Label", None, when(edit("cap", "EX"), visible="true")),
    )
    module = amended(
        [CAP, STYLE, form, NEEDS_CAP], house('<Parameter name="Cap" remove="true"/>')
    )
    cls = module.Algo
    assert ([p.name for p in cls.PARAMETERS], module.DIAGNOSTICS) == (["Style"], ())
    assert [codes(cls(style=s)) for s in cls.Style] == [[], [], ["rule"]]
    ticket = cls.ticket()
    assert not ticket["note"].visible
    with pytest.raises(KeyError):
        ticket["cap"]


def test_removal_mends_a_parameter_and_a_strategy_that_cannot_be_read():
    text = document(
        strategy(param("Odd", "acme:Lots", maxValue="x"), CAP),
        strategy(param("Odd", "acme:Lots"), name="Gone"),
    )
    amendment = b'<Amendments><Strategy name="Gone" remove="true"/><Parameter name="Odd" remove="true"/></Amendments>'
    module = atdlgen.load(text.encode(), amend=amendment, strict=True)
    assert (list(module.STRATEGIES), len(module.Algo.PARAMETERS)) == (["Algo"], 1)


def test_a_removed_member_leaves_the_enum_and_the_form_without_a_warning():
    form = layout(
        control(
            "style", "DropDownList", "Style", items="Low Mid High", initValue="High"
        )
    )
    module = amended(
        [CAP, STYLE, form, NEEDS_CAP],
        house(
            '<Parameter name="Style"><EnumPair enumID="High" remove="true"/><EnumPair enumID="Low" wireValue="P"/></Parameter>'
        ),
    )
    style = module.Algo.ticket()["style"]
    assert [m.value for m in module.Algo.Style] == ["P", "M"]
    assert ([item.id for item in style.items], style.value) == (["Low", "Mid"], None)
    assert {d.code for d in module.DIAGNOSTICS} <= {"idle-rule"}


def test_a_removal_hands_no_name_to_another_parameter_or_member():
    body = (
        param("Size", pairs="High=1 e_High=2 Low=3"),
        param("A", "Int", 7002),
        param("a", "Int", 7003),
    )
    removal = '<Parameter name="a" remove="true"/><Parameter name="Size"><EnumPair enumID="High" remove="true"/></Parameter>'
    before, after = amended(body).Algo, amended(body, house(removal)).Algo
    assert [(p.name, p.attribute) for p in after.PARAMETERS] == [
        (p.name, p.attribute) for p in before.PARAMETERS[:2]
    ]
    assert [(m.name, m.value) for m in after.Size] == [
        (m.name, m.value) for m in before.Size
    ][1:]


def test_controls_are_changed_and_removed():
    form = layout(
        control("cap", "SingleSpinner", "Cap", initValue="40"),
        control("size", "SingleSpinner", "A"),
    )
    body = '<StrategyLayout><StrategyPanel><Control ID="cap" initValue="10"/></StrategyPanel></StrategyLayout><Control ID="size" remove="true"/>'
    ticket = amended(
        [CAP, param("A", "Int", 7009, use="required"), form], house(body)
    ).Algo.ticket()
    ticket["A"].value = 3  # A required parameter still gets a control.
    assert wire(ticket.build()) == "7001=0.1|7009=3"


def test_a_change_to_a_shared_definition_is_for_the_named_strategy_alone():
    body = tag("ParameterRef", id="Cap"), tag(
        "lay:StrategyLayout", tag("lay:StrategyPanelRef", id="main")
    )
    text = document(
        CAP,
        control("cap", "SingleSpinner", "Cap", initValue="40"),
        tag("lay:StrategyPanel", tag("lay:ControlRef", id="cap"), id="main"),
        *(strategy(*body, name=name, wireValue=name) for name in "PQ"),
    ).encode()
    own = '<Parameter name="Cap" maxValue="0.2"/><Control ID="cap" initValue="10"/>'
    module = atdlgen.load(text, amend=house(own, "P"), strict=True)
    assert [codes(cls(cap=0.3)) for cls in (module.P, module.Q)] == [["range"], []]
    assert [cls.ticket()["cap"].value for cls in (module.P, module.Q)] == [10, 40]
    assert atdlgen.load(text, amend=house(own, "*")).DIAGNOSTICS == ()


def test_a_file_may_lose_its_only_strategy():
    files = [document(strategy(name=n, wireValue=n)).encode() for n in "PQ"]
    removal = b'<Amendments><Strategy name="P" remove="true"/></Amendments>'
    assert list(atdlgen.load(files, amend=removal).STRATEGIES) == ["Q"]
    with pytest.raises(atdlgen.AtdlError, match="no-strategies"):
        atdlgen.load(files[0], amend=removal)


def test_diagnostics_point_into_the_file_at_fault():
    path = save(
        document(strategy(param("A", minValue=5, maxVal=1), param("B", "Int", 7002)))
        .replace("\n", "")
    )  # fmt: skip
    amendment = save(house('<Parameter name="A"\n  maxValue="3"/>'))
    found = atdlgen.load(path, amend=amendment).DIAGNOSTICS
    assert [(d.file, d.line, d.code) for d in found] == [
        (str(path), 1, "unknown-attribute"),
        (str(amendment), 4, "crossed-bounds"),
    ]
    assert found[1].source == 'maxValue="3"/>'


@pytest.mark.parametrize("content", [b"<Amendments>", b"<Limits/>", b""])
def test_an_amendment_that_cannot_be_read_stops_the_run(content):
    assert [severity for _, _, severity, _ in faults([CAP], content)] == ["error"]


def test_an_amendment_may_be_written_as_a_providers_file_is():
    text = document(
        tag("Strategy", tag("Parameter", name="Cap", maxValue="0.2"), rule(edit("Cap", "EX")), name="Algo"),
        strategyIdentifierTag=None,
    )  # fmt: skip
    module = amended([CAP], text.encode())
    assert [codes(module.Algo(cap=n)) for n in (None, 0.2, 0.3)] == [
        ["rule"],
        [],
        ["range"],
    ]
