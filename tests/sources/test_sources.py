"""Folders, ZIPs, wildcards and several files as one module."""

import io
import os
import shlex
import zipfile

import pytest

import atdlgen
from atdlgen._limits import MAX_BYTES, MAX_MEMBERS, MAX_UNPACKED
from support import codes, document, param, refused, strategy


def file(name, *body, **root):
    return document(
        strategy(param(), *body, name=name, wireValue=name), **root
    ).encode()


FILES = {"vwap.xml": file("VWAP"), "more/twap.XML": file("TWAP")}
CLUTTER = {
    "guide.pdf": b"%PDF-1.7 <Strategies>",
    "core.xsd": b'<?xml version="1.0"?>\n<!-- <Strategies> --><xs:schema xmlns:xs="x"/>',
    "FIX44.xml": "<fix><fields/></fix>".encode("utf-16"),
    "house.xml": b'<Amendments><Strategy name="VWAP"/></Amendments>',
    "vwap.xml.bak": file("VWAP"),
    "old.zip": b"PK\x03\x04",
    ".DS_Store": b"\0",
    "__MACOSX/._vwap.xml": b"\0",
    "__MACOSX/more/._twap.XML": b"\0",
}


def folder(path, files):
    for name, content in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_bytes(content)
    return path


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", compression, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.fixture(params=["folder", "zip"])
def bundle(request, tmp_path):
    def make(files):
        if request.param == "folder":
            return folder(tmp_path / "acme", files)
        return folder(tmp_path, {"acme.zip": zipped(files)}) / "acme.zip"

    return make


def errors(source):
    with pytest.raises(atdlgen.AtdlError) as caught:
        atdlgen.load(source)
    return [d for d in caught.value.diagnostics if d.severity == "error"]


def test_a_bundle_is_one_module_and_says_what_it_skips(bundle, tmp_path):
    source = bundle(FILES | CLUTTER)
    result = atdlgen.generate(source, tmp_path / "pkg", strict=True)
    assert result.modules == {"acme": ("TWAP", "VWAP")}
    assert {(d.code, os.path.relpath(d.file, source)) for d in result.diagnostics} == {
        ("skipped-file", name.partition("/")[0]) for name in CLUTTER
    }


def test_fixatdl_is_taken_under_any_suffix(bundle):
    source = bundle({"a.atdl": file("A"), "b.txt": file("B").decode().encode("utf-16")})
    assert list(atdlgen.load(source).STRATEGIES) == ["A", "B"]


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"<Strategies",
        b"<html>Sign in</html>",
        b"<Error><Code>AccessDenied</Code></Error>",
        b"<s:Envelope xmlns:s='urn:s'><s:Fault/></s:Envelope>",
        b"%PDF",
        b"<Algos><Strategy/></Algos>",
    ],
)
def test_what_may_be_a_providers_file_is_never_skipped(bundle, content):
    source = bundle(FILES | {"pov.xml": content})
    assert [d.file for d in errors(source)] == [f"{source}/pov.xml"]


def test_two_strategies_of_one_name_name_both_files(bundle):
    source = bundle(FILES | {"z.xml": file("VWAP")})
    (found,) = errors(source)
    assert (found.code, found.file) == ("duplicate-name", f"{source}/z.xml")
    assert found.message.endswith(f"{source}/vwap.xml:2")


def test_a_bundle_with_nothing_of_ours_is_an_error(bundle):
    assert [d.code for d in errors(bundle(CLUTTER))] == ["no-strategies"]


def test_wire_values_and_python_names_are_compared_across_files():
    twin = document(strategy(name="vWAP", wireValue="VWAP")).encode()
    module = atdlgen.load([file("VWAP"), twin])
    assert [d.code for d in module.DIAGNOSTICS] == ["shared-wire-value"]
    assert [cls.__name__ for cls in module.STRATEGIES.values()] == ["VWAP", "VWAP_"]


def test_each_file_keeps_its_own_root():
    free = {"changeStrategyOnCxlRpl": "true"}
    module = atdlgen.load(
        [
            file("A", **free),
            file("B", **free),
            file("C", strategyIdentifierTag=7000, **free),
            file("D"),
        ]
    )
    a, b, c, d = (cls(a=1) for cls in module.STRATEGIES.values())
    assert str(c.to_fix()) == "7000=C|7001=1"
    assert [module.from_fix(algo.to_fix()) for algo in (a, b, c, d)] == [a, b, c, d]
    assert str(b.to_fix_replace(a)) == "847=B|7001=1"
    assert refused(c.to_fix_replace, a) == refused(a.to_fix_replace, d) == ["immutable"]


def test_several_files_are_one_module_only_with_a_name(tmp_path):
    folder(tmp_path, {"x-a.xml": file("A"), "x-b.xml": file("B")})
    pattern, package = tmp_path / "x-*.xml", tmp_path / "pkg"
    assert list(atdlgen.generate(pattern, package).modules) == ["x_a", "x_b"]
    both = [pattern, tmp_path / "x-a.xml"]
    assert atdlgen.generate(both, package, module="x").modules == {"x": ("A", "B")}
    assert atdlgen.generate(pattern, package, strategies="B").modules == {"x_b": ("B",)}
    assert errors(tmp_path / "y-*.xml")[0].message == "no file matches this"


def test_a_name_with_brackets_is_no_wildcard(tmp_path):
    source = folder(tmp_path / "v[2]", {"a[1].xml": file("A")})
    for path in (source / "a[1].xml", source / "*.xml", source):
        assert codes(atdlgen.load(path).A(a=1)) == []


def test_a_link_back_up_a_folder_is_followed_once(tmp_path):
    source = folder(tmp_path / "acme", FILES)
    (source / "more" / "up").symlink_to(source)
    assert len(atdlgen.load(source).STRATEGIES) == 2


def test_a_zips_names_lead_nowhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    module = atdlgen.load(zipped({"../a.xml": file("A"), "sub\\b.xml": file("B")}))
    assert (list(module.STRATEGIES), list(tmp_path.iterdir())) == (["A", "B"], [])


def padded(size):
    return file("A") + b" " * size


@pytest.mark.parametrize(
    "files",
    [
        lambda: {f"{n}.pdf": b"" for n in range(MAX_MEMBERS + 1)},
        lambda: {"a.xml": padded(MAX_BYTES)},
        lambda: {f"{n}.xml": padded(MAX_UNPACKED // 5) for n in range(6)},
    ],
    ids=["members", "one file", "together"],
)
def test_the_limits_of_a_zip(files):
    assert [d.code for d in errors(zipped(files()))] == ["too-large"]


def test_a_zip_that_cannot_be_read():
    whole = zipped(FILES, zipfile.ZIP_STORED)
    locked = bytearray(whole)
    locked[whole.index(b"PK\x01\x02") + 8] |= 1
    for content, cause in (
        (whole[:-30], "damaged"),
        (whole.replace(b"VWAP", b"TWAP"), "CRC"),
        (bytes(locked), "encrypted"),
        (zipped(FILES, zipfile.ZIP_BZIP2), "compression"),
        (zipped({"[Content_Types].xml": b"<Types/>"}), "Office"),
    ):
        assert cause in errors(content)[0].message


def test_a_wildcard_may_catch_more_than_fixatdl(tmp_path):
    names = "guide.pdf", "core.xsd", "house.xml", "__MACOSX/._vwap.xml"
    source = folder(tmp_path / "acme", FILES | {name: CLUTTER[name] for name in names})
    module = atdlgen.load(source / "*", amend=source / "house.xml")
    assert (list(module.STRATEGIES), len(module.DIAGNOSTICS)) == (["TWAP", "VWAP"], 3)
    result = atdlgen.generate(source / "*.xml", tmp_path, amend=source / "house.xml")
    assert list(result.modules) == ["vwap"]
    assert [d.code for d in errors(source / "*.[px][ds][fd]")] == ["no-strategies"]
    assert [d.code for d in errors(source / "guide.pdf")] == ["not-fixatdl"]


def test_the_digest_gives_a_command_that_lists_the_warnings(cli, bundle, tmp_path):
    source = bundle({"a.xml": file("A", param("B", "Int", 7002, maxVal=1))} | CLUTTER)
    count, _, command = cli(source, "-o", tmp_path)[2].splitlines()[-1].partition(";")
    output = cli(*shlex.split(command.partition("atdlgen")[2]))[1]
    assert output.endswith(f"0 errors, {count}\n")
    assert output.count(f"{source}/a.xml:") == 1
