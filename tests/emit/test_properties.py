"""Hypothesis: hostile text, mutated documents, and random rules."""

import ast
import copy
import operator
from decimal import Decimal
from pathlib import Path

import black
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import atdlgen
from support import (
    EXAMPLES,
    NOW,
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
)

NASTY = [
    '"',
    "'",
    '"""',
    "'''",
    "\\",
    "\\n",
    "\\N{",
    "{",
    "}",
    "{{ 1 }}",
    "{% raw %}",
    "%s",
    "\n",
    "\r",
    "\t",
    "\u202e",
    "\u2028",
    "\x85",
    "\xa0",
    " ",
    "#",
    "# type: ignore",
    "# fmt: off",
    "coding: utf-7",
    "__import__('os')",
    "é",
    "价",
    "😀",
    "x" * 70,
    "None",
]
CHARACTERS = st.characters(
    min_codepoint=32, exclude_categories=["Cs"], exclude_characters="\ufffe\uffff"
)
TEXT = (
    st.lists(
        st.sampled_from(NASTY) | st.text(CHARACTERS, max_size=4), min_size=1, max_size=5
    )
    .map("".join)
    .filter(str.strip)
)


def sources(module):
    path = Path(module.__file__)
    return [
        p.read_text(encoding="utf-8")
        for p in (path, path.with_stem(f"{path.stem}_tickets"))
    ]


def assert_formatted(module):
    for source in sources(module):
        assert black.format_str(source, mode=black.Mode()) == source


def shape(source):
    """A program's statements and calls, without its names and its text."""
    kinds = (ast.stmt, ast.Call)
    return [
        type(node) for node in ast.walk(ast.parse(source)) if isinstance(node, kinds)
    ]


def with_text(name, member, sent, message, prose):
    description = tag(
        "Description",
        f"Said: {prose}".replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;"),
    )
    item = tag("lay:ListItem", enumID=member, uiRep=prose)
    listing = control(
        member,
        "DropDownList",
        name,
        when(edit(member, "EQ", member), value=member),
        item,
        label=prose,
        tooltip=prose,
        initValue=member,
    )
    parameter = tag(
        "Parameter",
        description,
        tag("EnumPair", description, enumID=member, wireValue=sent),
        name=name,
        type="String_t",
        fixTag=7001,
    )
    body = (
        description,
        parameter,
        param("Constant one", "String", 7002, constValue=sent),
        layout(listing, title=prose),
        rule(edit(name, "EQ", sent), message),
    )
    return document(
        description,
        strategy(
            *body,
            name=name,
            wireValue=sent,
            version=sent,
            uiRep=prose,
            providerID=prose,
            fixMsgType=name,
        ),
    )


HARMLESS = [
    shape(source) for source in sources(module_of(with_text("a", "b", "c", "d", "e")))
]


@settings(max_examples=80)
@given(TEXT, TEXT, TEXT, TEXT, TEXT)
def test_text_stays_text(name, member, sent, message, prose):
    module = module_of(with_text(name, member, sent, message, prose))
    assert [shape(source) for source in sources(module)] == HARMLESS
    assert_formatted(module)
    assert all(
        line.isprintable() for source in sources(module) for line in source.split("\n")
    )
    cls = module.STRATEGIES[name.strip()]
    assert [v.message for v in cls().validate() if v.code == "rule"] == [message]
    order = cls.ticket().build()
    assert order.to_dict() == {name.strip(): sent}
    if sent.isprintable():
        assert list(order.to_fix()) == [(847, sent), (7001, sent), (7002, sent)]


def test_a_files_name_stays_text(tmp_path):
    path = tmp_path / 'coding=utf-7 """\n\\ {{x}} \u202e.xml'
    path.write_bytes(EXAMPLES[0].read_bytes())
    (name,) = atdlgen.generate([path], tmp_path / "pkg").modules
    plain = sources(module_of(path.read_bytes()))[0]
    assert shape((tmp_path / "pkg" / f"{name}.py").read_bytes()) == shape(plain)


TREES = [etree.fromstring(path.read_bytes()) for path in EXAMPLES]
WRITTEN = sorted(
    {
        (str(e.tag), k, v)
        for t in TREES
        for e in t.iter(etree.Element)
        for k, v in e.items()
    }
)
ODD = [
    "",
    " ",
    "0",
    "-1",
    "1.5",
    "1e9",
    "9" * 50,
    "{NULL}",
    "true",
    "24:00:00",
    "09:30",
    "09:30:00+05:30",
    "20260701",
    "00010101-00:00:00",
    "FIX_Side",
    "FIX_TransactTime",
    "GRID",
    "NOT",
    "XOR",
    "lay:Duration_t",
    "lay:EditableDropDownList_t",
    "lay:RadioButton_t",
    "TZTimestamp_t",
    "UTCTimeOnly_t",
    "Tenor_t",
    "LocalMktDate_t",
    "unbounded",
    "957",
    "555",
]
EXTRA = [
    "constValue",
    "invertOnWire",
    "scope",
    "legNo",
    "field2",
    "value",
    "row",
    "trueWireValue",
    "minLegs",
    "enablingControlType",
]


def mutate(root, chance):
    elements = list(root.iter(etree.Element))
    element, other = chance.choice(elements), chance.choice(elements)
    kin = [(k, v) for name, k, v in WRITTEN if name == element.tag] or [("id", "x")]
    name, value = chance.choice(kin)
    match chance.randrange(8):
        case 0 if element is not root:
            element.getparent().remove(element)
        case 1 if other is not root:
            element.append(copy.deepcopy(other))
        case 2 if element is not root:
            element.addnext(copy.deepcopy(element))
        case 3:
            element.attrib.pop(name, None)
        case 4:
            element.set(name, chance.choice(ODD))
        case 5:
            element.set(chance.choice(EXTRA), chance.choice([*ODD, value]))
        case _:
            element.set(name, value)


def exercise(module):
    for cls in module.STRATEGIES.values():
        try:
            ticket = cls.ticket({"Side": "1", "OrderQty": 5}, now=NOW)
            ticket.validate()
            order = ticket.build()
            fields = order.to_fix(now=NOW)
        except module.ValidationError:
            continue
        assert cls.from_dict(order.to_dict()).to_fix(now=NOW) == fields


@settings(max_examples=200)
@given(st.sampled_from(TREES), st.integers(1, 5), st.randoms(use_true_random=True))
def test_a_mutated_document_gives_a_working_package_or_an_atdl_error(
    tree, changes, chance
):
    root = copy.deepcopy(tree)
    for _ in range(changes):
        mutate(root, chance)
    try:
        module = module_of(etree.tostring(root))
    except atdlgen.AtdlError as error:
        assert any(
            found.severity == "error" and found.line for found in error.diagnostics
        )
    else:
        exercise(module)


@given(st.integers(0, 3000), st.integers(0, 40), st.binary(max_size=6))
def test_damaged_bytes_give_a_package_or_an_atdl_error(start, length, junk):
    data = EXAMPLES[1].read_bytes()
    try:
        assert module_of(data[:start] + junk + data[start + length :]).STRATEGIES
    except atdlgen.AtdlError as error:
        assert str(error)


FIELDS = {
    "Count": "Int",
    "Size": "Int",
    "Rate": "Float",
    "Word": "String",
    "Other": "String",
    "Flag": "Boolean",
}
LITERALS = {
    "Int": ["1", "2", "1.5"],
    "Float": ["1.0", "1.5"],
    "String": ["a", "b", "1"],
    "Boolean": ["Y", "false"],
}
VALUES = {
    "Int": [1, 2],
    "Float": [1.0, Decimal("1.5")],
    "String": ["a", "b", "01"],
    "Boolean": [True, False],
}
FAMILIES = [["Count", "Size", "Rate"], ["Word", "Other"], ["Flag"]]
ORDERINGS = {"LT": operator.lt, "LE": operator.le, "GT": operator.gt, "GE": operator.ge}


@st.composite
def comparisons(draw):
    family = draw(st.sampled_from(FAMILIES))
    field = draw(st.sampled_from(family))
    right = draw(st.sampled_from([*family, *LITERALS[FIELDS[field]], "{NULL}"]))
    return (
        draw(st.sampled_from(["EX", "NX", "EQ", "EQ", "NE", "NE", *ORDERINGS])),
        field,
        right,
    )


CONDITIONS = st.recursive(
    comparisons(),
    lambda parts: st.tuples(
        st.sampled_from(["AND", "OR", "XOR", "NOT"]),
        st.lists(parts, min_size=1, max_size=4),
    ),
    max_leaves=10,
)
ORDERS = st.fixed_dictionaries(
    {f: st.sampled_from([None, *VALUES[kind]]) for f, kind in FIELDS.items()}
)
PARAMETERS = [
    param(name, kind, 7001 + i) for i, (name, kind) in enumerate(FIELDS.items())
]


def as_xml(tree):
    if len(tree) == 2:
        return logic(tree[0], *map(as_xml, tree[1]))
    test, field, right = tree
    if test in ("EX", "NX"):
        return edit(field, test)
    return (
        edit(field, test, field2=right) if right in FIELDS else edit(field, test, right)
    )


def interpret(tree, values):
    """The rules as docs/wire.md states them."""
    if len(tree) == 2:
        truths = [interpret(part, values) for part in tree[1]]
        return {
            "AND": all(truths),
            "OR": any(truths),
            "XOR": sum(truths) == 1,
            "NOT": not any(truths),
        }[tree[0]]
    test, field, right = tree
    left = values[field]
    if test in ("EX", "NX"):
        return (left is None) == (test == "NX")
    if right in FIELDS or right == "{NULL}":
        right = values.get(right)
    elif FIELDS[field] != "String":
        right = right == "Y" if FIELDS[field] == "Boolean" else Decimal(right)
    if test in ORDERINGS:
        return left is not None and right is not None and ORDERINGS[test](left, right)
    return (left == right) == (test == "EQ")


@settings(max_examples=60)
@given(
    st.lists(CONDITIONS, min_size=5, max_size=8),
    st.lists(ORDERS, min_size=15, max_size=15),
)
def test_compiled_rules_agree_with_an_interpreter(trees, orders):
    cls = algo(
        *PARAMETERS, *(rule(as_xml(tree), str(n)) for n, tree in enumerate(trees))
    )
    for values in orders:
        broken = [str(n) for n, tree in enumerate(trees) if not interpret(tree, values)]
        assert [v.message for v in cls.from_dict(values).validate()] == broken


def test_random_rules_compile_to_clean_code(tmp_path):
    rules = []

    @settings(max_examples=400)
    @given(CONDITIONS)
    def gather(tree):
        rules.append(rule(as_xml(tree)))

    gather()
    atdlgen.generate([save(document(strategy(*PARAMETERS, *rules)))], tmp_path / "pkg")
    assert_clean(tmp_path / "pkg")
