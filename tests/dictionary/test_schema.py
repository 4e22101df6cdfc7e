"""atdlgen dictionary --fixml. The orders that it lets through are in runtime/fixml."""

import shutil

import pytest
from lxml import etree

from support import EXAMPLES, document, param, save, shared, strategy

XS = {"xs": "http://www.w3.org/2001/XMLSchema"}


@pytest.fixture
def write(cli, tmp_path):
    def run(*bodies, options=(), code=1000):
        files = [save(document(strategy(body, wireValue=code))) for body in bodies]
        out = tmp_path / "out.xsd"
        status, _, errors = cli("dictionary", *files, "--fixml", "-o", out, *options)
        return status, errors, etree.parse(out) if status == 0 else None

    return run


def takes(tree, tag):
    path = f"xs:simpleType[@name='Tag{tag}_t']/xs:restriction"
    (rule,) = tree.xpath(path, namespaces=XS)
    return [value.get("value") for value in rule] or rule.get("base")


def attributes(tree, group):
    path = f"*/xs:attributeGroup[@name='{group}Attributes']/xs:attribute/@name"
    return tree.xpath(path, namespaces=XS)


@pytest.mark.parametrize(
    "body, expected",
    [
        (param(), "xs:integer"),
        (param("A", "Percentage"), "xs:decimal"),
        (param("A", "UTCTimestamp"), "UTCTimestamp"),
        (param("A", "LocalMktDate", constValue="2026-07-01"), "xs:string"),
        (param("A", "Boolean", trueWireValue="1", falseWireValue="{NULL}"), ["1"]),
        (param("A", "Char", pairs="Low=L High=H"), ["L", "H"]),
        (param("A", "MultipleCharValue", pairs="Low=L High=H"), "xs:string"),
        (param(pairs="Low=1") + param("B", pairs="High=2"), ["1", "2"]),
        (param(pairs="Low=1") + param("B"), "xs:integer"),
        (param(pairs="Low=L") + param("B"), "xs:string"),
        (param() + param("B", "LocalMktDate"), "xs:string"),
    ],
)
def test_an_attribute_takes_what_its_parameters_send(write, body, expected):
    assert takes(write(body)[2], 7001) == expected


def test_each_attribute_is_where_its_tag_can_go(cli, tmp_path):
    out = tmp_path / "out.xsd"
    result = cli(
        "dictionary", EXAMPLES[1], "--fixml", "--name", "8221=Ratio", "-o", out
    )
    assert result == (0, f"Wrote {out} (7 custom attributes)\n", "")
    tree = etree.parse(out)
    assert len(attributes(tree, "NewOrderSingle")) == 7
    assert attributes(tree, "NewOrderMultileg") == ["Tag8201", "Tag8220"]
    assert attributes(tree, "LegOrdGrp") == ["Ratio", "Tag8222"]


def test_it_loads_beside_the_standard_schemas_or_from_elsewhere(cli, tmp_path):
    folder = tmp_path / "the #1 schemas"
    shutil.copytree(shared("fixml/xsd"), folder, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    order = etree.parse(shared("fixml/examples/order-custom.xml"))
    names = "7100=AlgoName 7101=AlgoVersion 7111=EndTime 7112=Style 7113=MaxPctVolume 7115=JoinClose"
    named = [word for name in names.split() for word in ("--name", name)]
    for out, base in ((folder, []), (tmp_path, ["--base", folder])):
        cli("dictionary", EXAMPLES[0], "--fixml", *named, *base, "-o", out / "ours.xsd")
        schema = etree.XMLSchema(file=(out / "ours.xsd").as_uri())
        schema.assertValid(order)
    order.getroot()[0].set("Style", "Z")
    assert not schema.validate(order)


@pytest.mark.parametrize(
    "body, code, warning",
    [
        (param(), 4, 'TargetStrategy (847) is sent as "4", which the standard'),
        (
            param("A", "Char", 40, pairs="Odd=z Limit=2"),
            1,
            'OrdType (40) is sent as "z",',
        ),
        (param("A", "Qty", 111, pairs="All=all"), 1, 'is sent as "all"'),
        (param("A", "MultipleCharValue", 18), 1, "take only one"),
        (param("A", "String", 109), 1, "give --name 109=NAME"),
    ],
)
def test_what_no_extension_can_mend_is_a_warning(write, body, code, warning):
    status, errors, _ = write(body, code=code)
    assert (status, errors.count("dictionary-clash"), warning in errors) == (0, 1, True)
    assert write(body, code=code, options=["--strict"])[0] == 1


def test_a_name_gives_a_place_to_any_tag_that_has_none(write):
    options = "--name", "109=Client", "--name", "66=Basket", "--name", "9001=Pay"
    _, errors, tree = write(param("A", "String", 109), options=options)
    assert (errors, attributes(tree, "NewOrderSingle")) == (
        "",
        ["Basket", "Client", "Pay"],
    )
    assert attributes(tree, "NewOrderList") == ["Client", "Pay"]


@pytest.mark.parametrize(
    "options, message",
    [
        ("--fixml --name 7001=LastPx", "that is the name of tag 31 in ExecRpt"),
        ("--fixml --name 7001=A --name 7002=A", "that is the name of tag 7001"),
        ("--fixml --name 7001=A --name 7001=B", "calls tag 7001 A and B"),
        ("--fixml --name EndTime", "such as 7111=EndTime"),
        ("--base FIX44.xml --name 7001=A", "--name is for --fixml"),
        ("", "give your QuickFIX dictionary as --base"),
    ],
)
def test_wrong_usage(cli, tmp_path, options, message):
    out = tmp_path / "out"
    status, _, errors = cli("dictionary", EXAMPLES[0], "-o", out, *options.split())
    assert (status, message in errors, out.exists()) == (2, True, False)


def test_the_base_must_hold_the_standard_schemas(write, tmp_path):
    status, errors, _ = write(param(), options=["--base", tmp_path])
    assert (status, "not-a-dictionary" in errors) == (1, True)
