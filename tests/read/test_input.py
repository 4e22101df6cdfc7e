"""Files as people save them, and files that are something else."""

import gzip
import socket

import pytest

import atdlgen
from support import (
    algo,
    diagnostics,
    document,
    edit,
    found,
    module_of,
    param,
    rule,
    save,
    strategy,
    tag,
    wire,
)

CLEAN = document(
    strategy(
        tag("Description", "Größe – “big” €"),
        param("A", "String", pairs="Big=é"),
        rule(edit("A", "EX"), "Größe"),
    )
)


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{CLEAN}'


def output(folder, content):
    folder.mkdir()
    (folder / "p.xml").write_bytes(content)
    result = atdlgen.generate([folder / "p.xml"], folder / "pkg")
    return (folder / "pkg" / "p.py").read_bytes(), [d.code for d in result.diagnostics]


@pytest.mark.parametrize(
    ("content", "guessed"),
    [
        (declared("UTF-8").encode("utf-8-sig"), False),
        (declared("UTF-16").encode("utf-16"), False),
        (declared("UTF-8").encode("utf-16"), False),
        (CLEAN.encode("utf-16-be"), False),
        (CLEAN.encode("utf-32"), False),
        (declared("windows-1252").encode("cp1252"), False),
        (declared("ISO-8859-1").encode("cp1252"), False),
        (CLEAN.encode("cp1252"), True),
        (declared("UTF-8").encode("cp1252"), True),
        (CLEAN.encode().replace("€".encode(), b"\x80"), True),
        (declared("UTF-16").encode(), True),
        (declared("ISO-8859-1").encode(), True),
        (declared("rot13").encode(), True),
        (f"\n \n{declared('UTF-8')}".encode(), False),
        (declared("UTF-8").replace("\n", "\r\n").encode(), False),
        (
            CLEAN.replace("Größe –", "<![CDATA[Größe]]><!-- <a> --> –")
            .replace("<Parameter", "<!-- x --><?pi <b?><Parameter")
            .encode(),
            False,
        ),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_the_same_result_as_the_clean_file(tmp_path, content, guessed):
    expected, _ = output(tmp_path / "clean", CLEAN.encode())
    assert output(tmp_path / "à la carte", content) == (
        expected,
        ["guessed-encoding"] * guessed,
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"PK\x03\x04...", "ZIP"),
        (gzip.compress(b"<a/>", mtime=0), "gzip"),
        (b"<!DOCTYPE html>\n<html><p>Sign in<br></html>", "HTML page"),
        (b'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>', "XSD"),
        (b'{"strategies": []}', "JSON"),
        (b"<Strategy/>", "root element"),
        (b"<strategies/>", "before FIXatdl 1.1"),
        (b"<Strategies>\n<Strategy></Strategies>", "not well-formed"),
        (b"<Strategies>\x81\x8d</Strategies>", "save it as UTF-8"),
    ],
)
def test_a_file_that_is_something_else_is_named(content, words):
    (error,) = diagnostics(content)
    assert error.severity == "error" and words in error.message


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(atdlgen.AtdlError, match="(?s)no such file.*holds no FIXatdl"):
        atdlgen.generate([tmp_path / "gone.xml", tmp_path], tmp_path / "pkg")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("FIXatdl-1-1", "ATDL-1-1"),
        (
            "www.fixprotocol.org/FIXatdl-1-1/Validation",
            "www.fixprotcol.org/FIXadtl-1-1/Validaton",
        ),
        (' xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"', ""),
        ("http://www.fixprotocol.org/FIXatdl-1-1/Validation", "urn:rules"),
        (
            "<Parameter",
            '<Parameter xmlns:x="http://a.example/FIXatdl-1-1/More" x:constValue="9"',
        ),
        ("xmlns:val", "xmlns:unused"),
        ("xmlns:xsi", "xmlns:unused"),
        ('"String_t"', '" any:string_T "'),
        ("errorMessage", "errorMsg"),
        ("fixTag", "FixTag"),
        ("val:StrategyEdit", "val:strategyEdit"),
        ('"EX"', '"ex "'),
        ("<Parameter", "oops<Parameter"),
        ("<Parameter", '<x:Parameter xmlns:x="urn:vendor" name="Z"/><Parameter'),
        ("<Parameter", '<Parameter xmlns:x="urn:vendor" x:fixTag="1"'),
    ],
)
def test_a_repair_gives_a_warning_and_the_same_orders(old, new):
    module = module_of(CLEAN.replace(old, new))
    cls = module.Algo
    assert module.warnings
    assert (wire(cls(a=cls.A.BIG)), [v.message for v in cls().validate()]) == (
        "7001=é",
        ["Größe"],
    )


def test_elements_in_any_order():
    body = rule(edit("A", "EX")), param()
    assert (found(*body), len(algo(*body)().validate())) == (["element-order"], 1)


def test_a_fault_has_the_line_of_its_attribute_however_long_the_file():
    spread = '<Parameter name="A"\n xsi:type="Int_t"\n maxVal="5"\n fixTag="7001"/>'
    (warning,) = diagnostics("\n" * 70_000 + document(strategy(spread)))
    assert (warning.line, warning.source, warning.suggestion) == (
        70_004,
        'maxVal="5"',
        "maxValue",
    )


def test_every_fault_is_found_in_one_pass():
    body = (
        param("A", "Integer"),
        param("B", "Int", 7002, minValue="x"),
        param("B", "Int", "q"),
        rule(edit("A", "EX")),
        rule(tag("val:EditRef", id="gone")),
    )
    assert found(*body) == [
        "unknown-type",
        "bad-literal",
        "bad-attribute",
        "duplicate-name",
        "dangling-reference",
    ]


def test_nothing_outside_the_file_is_read():
    secret = save("SECRET")
    entity = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{secret.as_uri()}">]>' + CLEAN.replace(
        "Größe", "&e;"
    )
    assert [d.code for d in diagnostics(entity)] == ["doctype"]
    definitions = save('<!ENTITY e "SECRET">')
    external = f'<!DOCTYPE a SYSTEM "{definitions.as_uri()}">' + CLEAN.replace(
        '"Größe"', '"&e;"'
    )
    assert [d.code for d in diagnostics(external)] == [
        "ignored-doctype",
        "malformed-xml",
    ]
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/x"
        located = CLEAN.replace(
            "<Strategies",
            f'<!DOCTYPE a SYSTEM "{url}"><Strategies xsi:schemaLocation="a {url}"',
        )
        assert module_of(located).warnings == ["ignored-doctype"]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_a_misspelt_xsi_namespace():
    assert list(module_of(CLEAN.replace("XMLSchema-", "XML-Schema-")).Algo.A)


def test_the_line_of_stray_text():
    (warning,) = diagnostics(document(strategy("\n<!-- a -->\n\noops\n", param())))
    assert (warning.code, warning.source) == ("stray-text", "oops")
