"""Whatever our two parsers are given, they give a result or a ValidationError.

Each test damages good messages at random, from a fixed seed. ATDLGEN_FUZZ_ROUNDS makes
the run longer.
"""

import os
import re
import warnings
from collections import Counter
from contextlib import suppress
from random import Random

import pytest
import simplefix

from support import NOW, document, param, strategy

ROUNDS = int(os.environ.get("ATDLGEN_FUZZ_ROUNDS", "1500"))
KINDS = """
Int Length Float Price Percentage Char Boolean String MultipleCharValue Currency Exchange
MonthYear UTCTimestamp UTCTimeOnly LocalMktDate UTCDateOnly Data MultipleStringValue
TZTimeOnly TZTimestamp Tenor
"""
ODD_VALUES = [
    *("", " ", "0", "-0", "-1", "+1", "1.", ".", "1E9", "NaN", "9" * 500, "9" * 5000),
    *(
        "0." + "0" * 450 + "1",
        "٣",
        "²",
        "é",
        "\ud800",
        "\udce9",
        "\x00",
        "\n",
        "=",
        "|",
    ),
    *("{NULL}", "Y", "true", "1 2", "D", "AB", "E", "M0", "202613", "202607w9"),
    *("20260701", "00000000", "2026-07-01", "24:00:00", "23:59:60", "9:45", "00:00+99"),
    *("00010101-00:00:00+14", "99991231-23:59:59.999999999999-14", "20260630-23:59:60"),
    *("0001-01-01T00:00:00+14:00", "9999-12-31T24:00:00-14:00", "00010101-00:00:00"),
    *("99991231-23:59:60", "2026-07-01T12:00:00.1234567890123Z", "23:59:59-23:59"),
]
ODD_MARKUP = [
    *(
        "<",
        ">",
        '"',
        "&",
        "&#0;",
        "&#1114112;",
        "&a;",
        "<!--",
        "<![CDATA[x]]>",
        "<?a?>",
    ),
    *("<!DOCTYPE a>", "<Batch>", "</Batch>", "<Hdr/>", "<Ord/>", "<Sndr><a/></Sndr>"),
    *(' xmlns=""', ' xmlns:a="b c"', ' a:b="c"', ' v="FIX.Latest"', ' Tag0="1"'),
    *(' EncTxt="="', ' EncTxtLen="x"', ' Tag99999999999="1"', ' Tag8221="1"'),
]
ODD_TAGS = "0 8 9 10 35 38 44 54 55 59 60 67 68 73 95 96 354 355 453 555 600 604 624 957 958 959 960 8211 8212 8221 007 -1 x"

HEAD = "8=FIX.4.4|9=1|49=DESK|11=C1|54=1|60=20260701-12:00:00|40=2|44=9|38=100|59=0|"
MESSAGES = [
    f"35=D|{HEAD}55=A|354=3|355=a b|7100=VWAP|7101=3|7110=20260701-14:00:00|7111=20260701-19:00:00|7112=A|7113=0.2|7115=Y",
    f"35=G|{HEAD}453=2|448=A|802=1|523=x|448=B|847=1001|957=2|958=Urgency|959=1|960=3|958=EarliestStart|959=19|960=20260701-14:30:00",
    f"35=AB|{HEAD}847=1002|8220=-1.25|555=2|600=A|611=20260918|624=1|687=100|8221=1|600=B|624=2|8221=1.5|8222=Y",
    "35=E|66=L|394=3|8220=1|68=2|73=2|11=A|67=1|55=A|54=1|847=1002|8221=1|11=B|67=2|55=B|54=2|847=1002|8221=2",
    f"35=D|{HEAD}55=A|847=1002|8210=B7|8211=1|8212=2|8220=-1.25|8221=1",
    (
        f"35=D|{HEAD}847=X|7001=1|7002=2|7003=0.5|7004=9|7005=0.1|7006=c|7007=Y|7008=s|7009=a b|7010=USD|7011=XNYS|7012=202607"
        "|7013=20260701-12:00:00|7014=12:00:00|7015=20260701|7016=20260701|7017=d|7018=ab cd|7019=12:00:00-04|7020=20260701-12:00:00+05:30|7021=M3"
    ),
]


@pytest.fixture(scope="module")
def made(package, brokers):
    bounds = {"minValue": "09:30:00", "localMktTz": "America/New_York"}
    every_type = (
        param(kind, kind, tag, **(bounds if kind == "UTCTimestamp" else {}))
        for tag, kind in enumerate(KINDS.split(), 7001)
    )
    larkspur, quillon, _ = (path.read_bytes() for path in brokers.paths)
    return package(
        larkspur=larkspur, quillon=quillon, typed=document(strategy(*every_type))
    )


def damaged(random, pieces, strangers):
    """The pieces after a few losses, repeats, swaps and additions."""
    pieces = list(pieces)
    for _ in range(random.choice([0, 0, 1, 1, 2, 5])):
        here, there = (random.randrange(len(pieces)) for _ in "ab")
        match random.randrange(4):
            case 0 if len(pieces) > 1:
                del pieces[here]
            case 1:
                pieces.insert(here, pieces[there])
            case 2:
                pieces[here], pieces[there] = pieces[there], pieces[here]
            case _:
                pieces.insert(here, strangers())
    return pieces


def with_odd_values(random, text, pattern):
    chance = random.choice([0, 0.03, 0.1])
    return re.sub(
        pattern,
        lambda m: random.choice(ODD_VALUES) if random.random() < chance else m[0],
        text,
    )


def in_any_form(random, text):
    """Text, or bytes of which some may be changed or missing."""
    if random.random() < 0.6:
        return text
    encoding = random.choice(["utf-8", "utf-8", "latin-1", "utf-16"])
    data = bytearray(text.encode(encoding, "replace"))
    if data and random.random() < 0.4:
        data[random.randrange(len(data))] = random.randrange(256)
    return bytes(data[: random.choice([None, None, None, random.randrange(400)])])


def wire_text(random):
    def stranger():
        return f"{random.choice(ODD_TAGS.split())}={random.choice(ODD_VALUES)}"

    text = with_odd_values(random, random.choice(MESSAGES), "(?<==)[^|]+")
    separator = random.choice(["|", "\x01", "\x01"])
    return in_any_form(
        random, separator.join(damaged(random, text.split("|"), stranger))
    )


def fixml_text(random, documents):
    text = with_odd_values(random, random.choice(documents), '(?<==")(?!http)[^"]+')
    pieces = text.split("\n")
    if random.random() < 0.5:
        pieces = re.findall(r'(?s) \w+="[^"]*"|</?\w+|.', re.sub(r"\n *", "", text))
    pieces = damaged(random, pieces, lambda: random.choice(ODD_MARKUP))
    return in_any_form(random, "".join(pieces))


def read_back(made, message):
    """Whether some provider reads a message. What is read can be judged and sent."""
    found = False
    for provider in (made.larkspur, made.quillon, made.typed):
        with suppress(provider.ValidationError), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "ambiguous shared tag")
            algo = provider.from_fix(message)
            found = True
            algo.validate(message, now=NOW)
            algo.to_fix(now=NOW).encode()
    with suppress(made.quillon.ValidationError):
        made.quillon.Pairs.from_fix_orders([message, message])
    return found


def run(make, attempt):
    """Each outcome must be common, or the damage was too light or too heavy."""
    random, outcomes = Random(17), Counter()
    for _ in range(ROUNDS):
        given = make(random)
        try:
            outcomes[attempt(given)] += 1
        except Exception as error:
            error.add_note(f"given {given!a}")
            raise
    assert min(outcomes[True], outcomes[False]) > ROUNDS / 10, outcomes


def test_tag_value(made):
    run(wire_text, lambda message: read_back(made, message))


def test_fixml(made):
    fixml = made.fixml
    documents = [fixml.dumps(message, {}) for message in MESSAGES]

    def attempt(given):
        try:
            fields = fixml.loads(given)
        except fixml.ValidationError:
            return False
        read_back(made, fields)
        with suppress(fixml.ValidationError):
            fields.add_to(simplefix.FixMessage())
        return True

    run(lambda random: fixml_text(random, documents), attempt)


def test_whatever_dumps_writes_is_read_and_written_again(made):
    fixml = made.fixml

    def attempt(given):
        try:
            text = fixml.dumps([], given)
        except fixml.ValidationError:
            return False
        fields = fixml.loads(text)
        assert sorted(fixml.loads(fixml.dumps(fields, {}))) == sorted(fields)
        return True

    run(wire_text, attempt)
