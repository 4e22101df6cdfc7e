"""Messages that other engines wrote."""

from datetime import UTC, datetime

import pytest
import simplefix

from support import (
    algo,
    document,
    edit,
    module_of,
    param,
    quickfix,
    refused,
    rule,
    strategy,
)

END = param("End", "UTCTimestamp")
GROUP = {"tag957Support": "true"}


def verdict(cls, text):
    try:
        return [violation.code for violation in cls.from_fix(text).validate(text)]
    except ValueError as error:
        return [violation.code for violation in error.violations]


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("UTCTimestamp", "20260701-19:00:00.000"),
        ("UTCTimestamp", "20260701-19:00:00.123456"),
        ("UTCTimestamp", "20260701-19:00:00.123456789012"),
        ("UTCTimestamp", "20260630-23:59:60"),
        ("UTCTimeOnly", "19:00:00.123456789"),
        ("UTCTimeOnly", "23:59:60.500"),
        ("TZTimeOnly", "07:39Z"),
        ("TZTimestamp", "20260701-09:30:00.123456+05:30"),
        ("Int", "007"),
        ("Price", "1.50"),
        ("Price", "2."),
    ],
)
def test_legal_spellings(kind, text):
    cls = algo(param("A", kind), **GROUP)
    assert verdict(cls, f"847=X|7001={text}") == []
    assert verdict(cls, f"847=X|957=1|958=A|959=1|960={text}") == []


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("UTCTimestamp", "2026-07-01T15:45:00-04:00"),
        ("UTCTimestamp", "20260701-9:45:00"),
        ("UTCTimestamp", "20260701-09:45"),
        ("UTCTimestamp", "20260701-09:45:00.5"),
        ("UTCTimestamp", "20260701-09:45:00Z"),
        ("UTCTimeOnly", "9:45"),
        ("LocalMktDate", "2026-07-01"),
        ("Int", "+7"),
        ("Price", "+1.5"),
    ],
)
def test_a_spelling_that_fix_lacks_is_read_and_is_a_violation(kind, text):
    cls = algo(param("A", kind), **GROUP)
    for message in (f"847=X|7001={text}", f"847=X|957=1|958=A|959=1|960={text}"):
        assert cls.from_fix(message).a is not None
        assert verdict(cls, message) == ["format"]


def test_a_leap_second_is_read_as_the_second_before():
    end = algo(END).from_fix("847=X|7001=20260630-23:59:60").end
    assert end == datetime(2026, 6, 30, 23, 59, 59, tzinfo=UTC)


def test_a_group_that_the_provider_does_not_take():
    assert verdict(algo(param()), "847=X|957=1|958=A|959=1|960=1") == ["transport"]


def test_a_957_group_that_quickfix_has_sorted_is_refused():
    cls = algo(param(), param("B", "Int", 7002), **GROUP)
    body = cls(a=1, b=2).to_fix(transport="group").encode().decode()
    message = quickfix().Message(f"8=FIX.4.4\x019=1\x0135=D\x01{body}10=000\x01", False)
    with pytest.raises(ValueError, match="atdlgen dictionary"):
        cls.from_fix(message)


@pytest.mark.parametrize("entry", ["959=1|959=1|960=1", "959=1|960=1|960=1"])
def test_a_tag_twice_in_one_entry(entry):
    assert verdict(algo(param(), **GROUP), f"847=X|957=1|958=A|{entry}") == ["format"]


def test_an_unreadable_field_hides_no_other_fault():
    cls = algo(
        param(use="required"),
        param("B", "Int", 7002, use="required"),
        param("C", "Int", 7003, maxValue=5),
        rule(edit("A", "GT", "0"), "not judged"),
        rule(edit("C", "NE", "9")),
    )
    assert verdict(cls, "847=X|7001=x|7003=9") == [
        "format",
        "required",
        "range",
        "rule",
    ]
    assert verdict(cls, "847=X|junk|7001=x|7002=1") == ["format", "format"]


def test_separators():
    module = module_of(document(strategy(param("A", "String"))))
    assert module.from_fix("35=D^A847=X^A7001=a|b^A").a == "a|b"
    assert module.from_fix("35=D|847=X|7001=a^Ab").a == "a^Ab"
    for read in (module.from_fix, module.Algo.from_fix):
        with pytest.raises(ValueError, match=r"separated by SOH, \| or \^A"):
            read("35=D;847=X;7001=a")


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_text_goes_there_and_back(encoding):
    cls, message = algo(param("A", "String")), simplefix.FixMessage()
    fields = cls(a="Zürich").to_fix()
    fields.add_to(message, encoding=encoding)
    fields.add_to(message, encoding=encoding)
    raw = fields.encode(encoding=encoding)
    assert (
        raw == message.encode(raw=True) == "847=X\x017001=Zürich\x01".encode(encoding)
    )
    for form in (raw, message):
        assert cls.from_fix(form).a == "Zürich" and verdict(cls, form) == []


def test_a_stated_encoding_is_kept_to():
    cls = algo(param("A", "String"))
    assert cls.from_fix(b"847=X\x017001=\x80\x01", encoding="cp1252").a == "€"
    assert refused(cls.from_fix, b"847=X\x017001=\xfc\x01", encoding="utf-8") == [
        "format"
    ]
    assert refused(cls(a="€").to_fix().encode, encoding="latin-1") == ["format"]
    with pytest.raises(ValueError, match="utf-16"):
        cls(a="a").to_fix().encode(encoding="utf-16")


def test_binary_data_spoils_no_other_field():
    raw = b"847=X\x0195=3\x0196=\xff\x01\xfe\x017001=\xc3\xbc\x01"
    assert algo(param("A", "String")).from_fix(raw).a == "ü"


def test_quickfix_cannot_be_given_another_encoding():
    fields, message = algo(param("A", "String"))(a="ü").to_fix(), quickfix().Message()
    assert refused(fields.add_to, message, encoding="latin-1") == ["transport"]
    assert not message.isSetField(847)


def test_quickfix_is_never_left_to_drop_a_repeated_tag():
    fields = algo(param(), param("B", "Int", 7002), **GROUP)(a=1, b=2).to_fix(
        transport="group"
    )
    assert refused(type(fields)(list(fields)).add_to, quickfix().Message()) == [
        "transport"
    ]


def test_data_follows_its_length_in_bytes():
    cls = algo(param("A", "Data", 355), **GROUP)
    fields = cls(a="é%s").to_fix(transport="group")
    assert fields.encode() == b"847=X\x01354=4\x01355=\xc3\xa9%s\x01"
    assert fields.encode("latin-1") == b"847=X\x01354=3\x01355=\xe9%s\x01"
    for encoding in ("utf-8", "latin-1"):
        assert verdict(cls, fields.encode(encoding)) == []
    assert refused(cls(a="abc").to_fix, {354: 4}) == ["conflict"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_parameter_for_the_length_must_agree_with_the_data(order):
    cls = algo(
        *[param("N", "Length", 354), param("M", "Int", 7002), param("A", "Data", 355)][
            ::order
        ]
    )
    assert "354=3|355=abc" in str(cls(n=3, m=1, a="abc").to_fix())
    assert str(cls(n=3, m=1, a="abc").to_fix()).count("354=") == 1
    assert refused(cls(n=2, a="abc").to_fix) == ["conflict"]
