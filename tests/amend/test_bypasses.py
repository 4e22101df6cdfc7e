"""Other ways to send what a house limit forbids, as an update may bring them."""

import pytest

import atdlgen
from amend.amending import CAP, STYLE, amended, cap, house, own_rule, said
from support import codes, diagnostics, document, edit, param, rule, save, strategy, tag


def pair(first, second):
    return document(
        strategy(*first, name="P", wireValue="P"),
        strategy(*second, name="Q", wireValue="Q"),
    )


def bypasses(text, *amendments):
    found = diagnostics(text, amend=amendments)
    assert {d.code for d in found} <= {"bypassed-limit", "shared-tag"}
    return [d.message for d in found if d.code == "bypassed-limit"]


SIZE, RENAMED = param("Size", use="required"), param("Lots", use="required")
AT_MOST_5 = '<Parameter name="Size" maxValue="5"/>'
RULE_OF_5 = own_rule('<Edit field="Size" operator="LE" value="5"/>')
NO_HIGH = '<Parameter name="Style"><EnumPair enumID="High" remove="true"/></Parameter>'


@pytest.mark.parametrize(
    ("first", "second", "ours", "named"),
    [
        (SIZE, RENAMED, AT_MOST_5, "Q.Lots"),
        (SIZE, RENAMED, RULE_OF_5, "Q.Lots"),
        (SIZE, param("SIZE", "Int", 7050), AT_MOST_5, "Q.SIZE"),
        (param("Size"), RENAMED, '<Parameter name="Size" remove="true"/>', "Q.Lots"),
        (STYLE, param("Style", "Char", 7002, pairs="Low=L Hi=H"), NO_HIGH, "Q.Style"),
        (STYLE, param("Mode", "Char", 7002, pairs="Low=L High=H"), NO_HIGH, "Q.Mode"),
        (STYLE, param("Style", "Char", 7002), NO_HIGH, "Q.Style"),
        (STYLE, param("Style", "Char", 7002, pairs="Low=L"), NO_HIGH, None),
        (SIZE, param("Lots", "Int", 7002), AT_MOST_5, None),
        (SIZE, param("Lots", constValue=1), AT_MOST_5, None),
        (SIZE, SIZE, AT_MOST_5, None),
        (SIZE, RENAMED, AT_MOST_5 + '<Parameter name="Lots" maxValue="9"/>', None),
        (SIZE, RENAMED, AT_MOST_5 + '<Parameter name="Lots"/>', None),
        (SIZE, RENAMED, '<Parameter name="Size" type="Qty_t"/>', None),
    ],
)
def test_a_star_limit_that_a_new_name_escapes(first, second, ours, named):
    text = pair([first], [second])
    found = bypasses(text, house(ours, "*"))
    assert [f'"{named}"' in message for message in found] == [True] * bool(named)
    if "Lots" not in ours:
        assert bypasses(text, house(ours, "P")) == []


def test_a_new_name_is_found_in_another_file_and_behind_a_reference():
    first = document(SIZE, strategy(tag("ParameterRef", id="Size"), name="P"))
    second = document(strategy(RENAMED, name="Q", wireValue="Q"))
    for ours in (AT_MOST_5, RULE_OF_5):
        module = atdlgen.load([first.encode(), second.encode()], amend=house(ours, "*"))
        assert ("bypassed-limit", "warning") in said(module)


@pytest.mark.parametrize(
    ("body", "ours", "count"),
    [
        ([SIZE, param("Lots")], AT_MOST_5, 1),
        ([SIZE, param("Lots")], RULE_OF_5, 1),
        ([SIZE, param("Lots")], AT_MOST_5 + '<Parameter name="Lots" minValue="1"/>', 2),
        (
            [SIZE, param("Lots")],
            AT_MOST_5 + '<Parameter name="Lots" remove="true"/>',
            0,
        ),
        ([SIZE, param("Lots")], '<Parameter name="Lots" remove="true"/>', 0),
        ([param("Style", "Char", pairs="Low=L High=H Top=H")], NO_HIGH, 1),
    ],
)
def test_a_second_way_to_the_same_tag(body, ours, count):
    assert len(bypasses(document(strategy(*body)), house(ours))) == count


def test_an_amendment_that_providers_share_is_to_be_given_to_fewer(tmp_path):
    paths = [save(document(strategy(each))) for each in (CAP, STYLE)]
    with pytest.raises(atdlgen.AtdlError, match="only to the providers that it is for"):
        atdlgen.generate(paths, tmp_path, amend=save(house(cap(0.2), "*")))


def test_an_unrelated_limit_on_the_new_name_is_no_cover():
    other = '<StrategyEdit errorMessage="Other."><Edit field="Lots" operator="NE" value="7"/></StrategyEdit>'
    immutable = '<Parameter name="Lots" mutableOnCxlRpl="false"/>'
    text = pair([SIZE], [RENAMED])
    for ours, theirs in (
        (AT_MOST_5, other),
        (RULE_OF_5, other),
        (RULE_OF_5, immutable),
    ):
        assert len(bypasses(text, house(ours, "*"), house(theirs, "Q"))) == 1
    alike = RULE_OF_5.replace("Size", "Lots")
    assert bypasses(text, house(RULE_OF_5, "*"), house(alike, "Q")) == []


def test_a_star_rule_that_a_strategy_has_only_part_of():
    ours = own_rule(
        '<Edit logicOperator="OR"><Edit field="Style" operator="NE" value="H"/><Edit field="Cap" operator="EX"/></Edit>'
    )
    text = pair([STYLE, CAP], [STYLE])
    (found,) = bypasses(text, house(ours, "*"))
    assert '"Q.Style"' in found
    assert (
        bypasses(text, house(ours, "*"), house('<Parameter name="Style"/>', "Q")) == []
    )


@pytest.mark.parametrize(
    ("ours", "second"),
    [
        (
            RULE_OF_5.replace('."', '." override="true"'),
            rule(edit("Size", "LE", 90), "House!"),
        ),
        (
            '<Edit id="big" field="Size" operator="LE" value="5"/>',
            rule(edit("Size", "LE", 90, id="large")),
        ),
    ],
)
def test_a_star_replacement_that_one_strategy_no_longer_matches(ours, second):
    first = rule(edit("Size", "LE", 90, id="big"), "House.")
    (found,) = bypasses(pair([SIZE, first], [SIZE, second]), house(ours, "*"))
    assert '"Q.Size"' in found


def test_a_star_rule_on_a_value_that_only_some_strategies_offer():
    ours = own_rule('<Edit field="Style" operator="NE" value="H"/>')
    text = pair([STYLE], [param("Style", "Char", 7002, pairs="Low=L Top=T")])
    (found,) = bypasses(text, house(ours, "*"))
    assert 'in "Q", "Style" is never "H"' in found
    assert (
        bypasses(text, house(ours, "*"), house('<Parameter name="Style"/>', "Q")) == []
    )


@pytest.mark.parametrize(
    ("second", "is_refused"),
    [
        (param("Size", constValue=3), False),
        (param("Size", constValue=9), True),
        (param("Size", pairs="One=1 Five=5"), False),
        (param("Size", pairs="One=1 Nine=9"), True),
    ],
)
def test_a_star_bound_passes_over_fixed_values_that_obey_it(second, is_refused):
    found = diagnostics(pair([SIZE], [second]), amend=house(AT_MOST_5, "*"))
    assert [d.code for d in found if d.severity == "error"] == [
        "bad-amendment"
    ] * is_refused


@pytest.mark.parametrize(
    ("invert", "operator", "value"), [("false", "LE", "L X"), ("true", "GE", "D")]
)
def test_one_of_several_values_is_forbidden_by_an_ordering(invert, operator, value):
    body = [
        param(
            "V",
            "MultipleCharValue",
            pairs="D=D L=L X=X",
            invertOnWire=invert,
            use="required",
        )
    ]
    ours = own_rule(f'<Edit field="V" operator="{operator}" value="{value}"/>')
    module = amended(body, house(ours))
    cls, chosen = module.Algo, ("D", "DL", "DLX", "L", "LX")
    refused = [bool(codes(cls(v=set(map(cls.V, each))))) for each in chosen]
    assert (refused, said(module)) == ([True, True, True, False, False], [])
    unequal = own_rule('<Edit field="V" operator="NE" value="D"/>')
    assert said(amended(body, house(unequal))) == [("bypassed-limit", "warning")]
