"""The table of FIXML's names, which a tool makes."""

import runpy

from atdlgen._runtime.fixml.layout import MSG_TYPES, layout_of
from atdlgen._runtime.wire.tables import LEG_LAYOUTS
from support import ROOT, base_dictionary, shared


def elements(element):
    yield element
    for child in element.children.values():
        yield from elements(child)


def test_the_tables_are_up_to_date():
    tool = runpy.run_path(str(ROOT / "tools" / "update_fixml_names.py"))
    made = tool["tables"](shared("fixml/xsd"), base_dictionary().parent)
    assert {path: path.read_text() for path in made} == made


def test_each_tag_has_one_place_in_a_message():
    for msg_type in MSG_TYPES.values():
        found = elements(layout_of(msg_type))
        tags = [tag for element in found for tag in element.attributes.values()]
        assert len(tags) == len(set(tags)) > 100


def test_whatever_repeats_is_a_group_that_starts_with_a_field_of_its_own():
    for msg_type in MSG_TYPES.values():
        for element in elements(layout_of(msg_type)):
            assert element.count_tag or not element.repeats
            assert not element.count_tag or element.members[0] in element.places
            if element.count_tag:
                assert {*element.places, *element.groups} <= set(element.members)


def test_a_leg_has_the_fields_in_tag_value_that_the_schemas_give_it():
    leg = layout_of("AB").groups[555]
    assert LEG_LAYOUTS["FIX.5.0SP2"] == leg.members
    assert set(leg.members) == {*leg.places, *leg.groups}
