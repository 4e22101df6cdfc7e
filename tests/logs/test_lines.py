"""Cutting the messages out of one line of a log."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from atdlgen._logs import CUT_SHORT, NO_START, messages_in


def framed(body, begin="FIX.4.4"):
    return f"8={begin}|9={len(body)}|{body}10=123|"


ORDER = framed("35=D|11=A1|847=X|")
BEAT = framed("35=0|", "FIXT.1.1")


def cut(line, separator="\x01"):
    found = messages_in(line.replace("|", separator).encode())
    return [(text.decode().replace("\x01", "|"), damage) for text, damage in found]


@pytest.mark.parametrize(
    "separator",
    ["\x01", "|", "^A", " | ", "\\x01", "\\001", "<SOH>", "␁", ";", " ", "#001"]
    + ["\\\\u0001", "&#x1;", "&#1;", "<0x01>", "<01>"],
)
@pytest.mark.parametrize(
    "line",
    [
        "{}",
        "{}\r\n",
        "20260701-13:30:00.123456789 : {}\n",
        "<20260701-13:30:00, FIX.4.4:DESK->LARK, outgoing> ({})",
        "13:30:00,123 | INFO | id=8 quickfixj.msg.outgoing - FIX.4.4:DESK->LARK: {}",
        '{{"level": "info", "message": "{}", "n": 1}}',
    ],
)
def test_what_surrounds_a_message_is_left_out(line, separator):
    wire = ORDER.replace("|", separator)
    [(text, damage)] = messages_in(line.format(wire).encode())
    assert (text, damage) == (ORDER.replace("|", "\x01").encode(), None)


@pytest.mark.parametrize("separator", ["\x01", "|", "^A"])
class TestWithEachSeparator:
    @pytest.mark.parametrize("between", ["", " ", ") in: ("])
    def test_several_messages(self, separator, between):
        line = between.join([ORDER, BEAT, ORDER[:-1]])
        assert cut(line, separator) == [(ORDER, None), (BEAT, None), (ORDER, None)]

    def test_a_wrong_body_length_is_no_damage(self, separator):
        line = "8=FIX.4.2|9=0|35=D|110=5|10=000|"
        assert cut(line + BEAT, separator) == [(line, None), (BEAT, None)]

    @pytest.mark.parametrize("size", range(len("8=FIX."), len(ORDER) - len("123|")))
    def test_a_message_that_is_cut_anywhere(self, separator, size):
        found = cut(BEAT + ORDER[:size], separator)
        assert [damage for _, damage in found] == [None, CUT_SHORT]

    def test_a_message_that_another_breaks_into(self, separator):
        stump = "8=FIX.4.4|9=99|35=D|38=10"
        assert cut(stump + BEAT, separator) == [(stump + "|", CUT_SHORT), (BEAT, None)]

    @pytest.mark.parametrize("after", ["", BEAT])
    def test_rubbish_after_the_version(self, separator, after):
        assert cut(f"8=FIX.4.4|what is this {after}", separator)[0][1] == CUT_SHORT

    def test_a_message_without_its_start(self, separator):
        assert cut("1|847=X|10=123|", separator) == [("847=X|10=123|", NO_START)]

    @pytest.mark.parametrize(
        "fields", ["847=X|7001=a b|", "8=FIX.4.4|35=D|847=X|", "35=D|847=X|10=000|"]
    )
    def test_pasted_fields(self, separator, fields):
        assert cut(f"sent: {fields[:-1]} ", separator) == [(fields, None)]

    def test_text_that_names_a_version(self, separator):
        line = "8=FIX.4.4|9=1|35=D|58=FIX.4.4|59=0|10=000|"
        assert cut(line, separator) == [(line, None)]


@pytest.mark.parametrize("encoding", ["utf-8", "iso-8859-1"])
@pytest.mark.parametrize(
    "logged",
    [
        pytest.param(lambda text, _: json.dumps({"fix": text}), id="JSON"),
        pytest.param(lambda text, _: json.dumps(json.dumps(text)), id="JSON twice"),
        pytest.param(
            lambda text, _: json.dumps(text)
            .replace(">", r"\u003e")
            .replace("/", r"\/"),
            id="JSON that is safe in HTML",
        ),
        pytest.param(lambda text, code: repr(text.encode(code)), id="Python"),
    ],
)
def test_a_loggers_escapes_are_undone(logged, encoding):
    body = '35=D\x0155=EUR/USD\x017001=>\x0158="Zoë\'s" C:\\new\x01'
    text = f"8=FIX.4.4\x019={len(body.encode(encoding))}\x01{body}10=000\x01"
    line = logged(text, encoding).encode()
    assert messages_in(line) == [(text.encode(encoding), None)]


@pytest.mark.parametrize("length", [0, 15])
def test_a_backslash_that_is_no_escape_stays(length):
    line = rf"8=FIX.4.4|9={length}|35=D|58=C:\new|10=000|"
    assert cut(line, "\\u0001") == [(line, None)]


def test_data_may_hold_a_whole_message():
    line = framed(f"35=n|212={len(ORDER)}|213={ORDER}|")
    assert cut(line) == [(line, None)]


@pytest.mark.parametrize("separator", ["\x01", "|"])
def test_text_may_hold_a_bar(separator):
    line = framed("35=D|58=a!b!c|847=X|").replace("|", separator).replace("!", "|")
    [(text, _)] = messages_in(line.encode())
    assert b"\x0158=a|b|c\x01847=X\x01" in text


@pytest.mark.parametrize(
    "line",
    [
        "",
        "20260701-13:30:00 : Created session FIX.4.4:DESK->LARK",
        "Message 4 rejected: Invalid tag number:7100",
        "12:00 | INFO | retries=3 | tag 35=D was sent",
    ],
)
def test_a_line_without_a_message(line):
    assert cut(line, "|") == []


PIECES = [b"8=FIX.4.4", b"9=5", b"35=D", b"58=", b"10=000", b"|", b"\x01", b"^A", b" "]


@given(st.lists(st.sampled_from(PIECES) | st.binary(max_size=3)).map(b"".join))
def test_no_rubbish_before_a_message_hides_it(rubbish):
    wire = ORDER.replace("|", "\x01").encode()
    assert messages_in(rubbish + b" : " + wire)[-1] == (wire, None)
