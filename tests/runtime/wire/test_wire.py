"""The order of fields, the 957 group, shared tags, and Fields itself."""

import copy
import pickle

import pytest

from brokers import larkspur, quillon
from support import algo, codes, document, module_of, param, refused, strategy, wire

GROUP = {"tag957Support": "true"}


def test_the_order_of_fields():
    cls = algo(
        param("B", "Int", 7002),
        param("A", "Int", None),
        param("Limit", "Price", 44),
        versionIdentifierTag=7100,
        draftFlagIdentifierTag=7101,
        **GROUP,
    )
    assert (
        str(cls(a=1, b=2, limit=3).to_fix(draft=True))
        == "847=X|7100=1|7101=Y|44=3|957=2|958=B|959=1|960=2|958=A|959=1|960=1"
    )
    assert wire(cls(), draft=False) == "7100=1|7101=N"
    assert wire(cls()) == "7100=1"


def test_a_draft_is_never_sent_as_a_live_order():
    assert refused(algo()().to_fix, draft=True) == ["transport"]
    assert wire(algo()(), draft=False) == ""


def test_the_version_needs_both_a_tag_and_a_value():
    assert (
        wire(
            module_of(
                document(strategy(version=None), versionIdentifierTag=7100)
            ).Algo()
        )
        == ""
    )
    module = module_of(document(strategy(), versionIdentifierTag=958))
    assert (wire(module.Algo()), module.warnings) == ("", ["ignored-attribute"])


def test_a_group_tag_is_no_tag_of_a_parameters_own():
    assert wire(algo(param("A", "Int", 960), **GROUP)(a=1)) == "957=1|958=A|959=1|960=1"


def test_tags_are_the_default_where_each_parameter_has_one():
    cls = algo(param(), param("B", "Int", 7002, definedByFIX="true"), **GROUP)
    assert wire(cls(a=1, b=2)) == "7001=1|7002=2"
    assert wire(cls(a=1, b=2), transport="group") == "7002=2|957=1|958=A|959=1|960=1"
    with pytest.raises(ValueError, match="transport"):
        cls().to_fix(transport="grup")


def test_a_value_with_no_way_to_travel():
    cls = algo(param(), param("B", "Int", None))
    assert wire(cls(a=1)) == "7001=1"
    assert codes(cls(b=1)) == ["transport"]
    assert wire(cls(b=1), transport="group") == "957=1|958=B|959=1|960=1"
    assert codes(algo(param())(a=1), transport="group") == ["transport"]
    assert codes(algo(param("B", "Int", None), **GROUP)(b=1), transport="tags") == [
        "transport"
    ]


def test_shared_tags():
    cls = algo(param(), param("B", "Float"))
    assert wire(cls(a=1, b=1.0)) == wire(cls(b=1)) == "7001=1"
    (conflict,) = cls(a=1, b=2).validate()
    assert (conflict.code, conflict.parameters) == ("conflict", ("a", "b"))


def test_a_tag_that_the_order_has_too():
    order = algo(param("Limit", "Price", 44))(limit=9.5)
    assert wire(order, {"Price": "9.50"}) == "44=9.5"
    assert (
        refused(order.to_fix, {"Price": 9.6})
        == refused(order.to_fix, {847: "Y"})
        == ["conflict"]
    )


def test_fields_is_a_sequence_of_pairs():
    fields = algo(param("A", "String"))(a="é=|").to_fix()
    assert list(fields) == fields[:] == [(847, "X"), (7001, "é=|")]
    assert (len(fields), fields[-1], dict(fields)[847]) == (2, (7001, "é=|"), "X")
    assert fields.encode() == b"847=X\x017001=\xc3\xa9=|\x01"
    assert fields == type(fields)(fields) == list(fields)


def test_instances_fields_and_errors_pickle_copy_and_compare():
    order = larkspur.POV(target_rate=0.1, venues={larkspur.POV.Venues.LIT})
    assert (
        repr(larkspur.Iceberg(display_qty=1)) == "Iceberg(display_qty=1, jitter=None)"
    )
    assert order != larkspur.POV(target_rate=0.1) != larkspur.Iceberg(display_qty=1)
    for thing in (order, order.to_fix()):
        assert pickle.loads(pickle.dumps(thing)) == copy.deepcopy(thing) == thing
    with pytest.raises(larkspur.ValidationError) as caught:
        larkspur.POV(target_rate=1, min_dark_fill=1).to_fix()
    assert (
        pickle.loads(pickle.dumps(caught.value)).violations == caught.value.violations
    )
    assert str(caught.value).startswith(
        "2 violations:\n  target_rate must be at most 0.4"
    )
    with pytest.raises(AttributeError):
        order.target_rat = 0.2


def test_metadata():
    cls = larkspur.Iceberg
    assert (cls.NAME, cls.WIRE_VALUE, cls.VERSION, cls.MSG_TYPE) == (
        "Iceberg",
        "ICE",
        "1",
        "D",
    )
    assert cls.ORDER_FIELDS == ("OrdType", "OrderQty")
    display = cls.PARAMETERS[1]
    assert (
        display.name,
        display.attribute,
        display.type,
        display.tag,
        display.required,
    ) == ("DisplayQty", "display_qty", "Qty", 111, True)
    assert larkspur.STRATEGIES["Iceberg"] is cls
    for name in ("Strategy", "Fields", "Violation", "ValidationError"):
        assert getattr(larkspur, name) is getattr(quillon, name)


def test_a_shared_tag_is_a_conflict_in_the_group_too():
    assert codes(algo(param(), param("B"), **GROUP)(a=1, b=2), transport="group") == [
        "conflict"
    ]
