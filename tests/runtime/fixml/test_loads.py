"""Reading FIXML."""

import pytest
import simplefix

from support import base_dictionary, quickfix, refused, shared

SP2 = "http://www.fixprotocol.org/FIXML-5-0-SP2"


@pytest.fixture
def read(fixml):
    def run(message, root="", **keywords):
        return str(fixml.loads(f"<FIXML {root}>{message}</FIXML>", **keywords))

    return run


@pytest.mark.parametrize(
    "root",
    [
        "",
        'v="5.0 SP2" cv="ACME.0001"',
        'xmlns="http://www.fixprotocol.org/FIXML-4-4" v="4.4" s="20040109"',
        'xmlns="http://www.fixprotocol.org/FIXML-5-0-SP1"',
        f'xmlns="{SP2}" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="a b"',
    ],
)
def test_any_version_with_or_without_a_namespace(read, root):
    order = '<Order ID="1"><OrdQty Qty="5"/><Instrmt ID="X"/><Hdr SID="A"/></Order>'
    assert read(order, root) == "35=D|49=A|11=1|38=5|48=X"


def test_a_prefix_comments_and_encodings(fixml):
    text = f'<f:FIXML xmlns:f="{SP2}"><!-- a --><?b?><f:Order Txt="é"/></f:FIXML>'
    declared = '<?xml version="1.0" encoding="ISO-8859-1"?>' + text
    for document in (
        *(text, declared, f"\ufeff{text}", declared.encode("latin-1")),
        *(text.encode(), text.encode("utf-16"), text.encode("utf-8-sig")),
    ):
        assert fixml.loads(document) == [(35, "D"), (58, "é")]


@pytest.mark.parametrize(
    "message, fields",
    [
        ('<Order><StrpPrmGrp StrtPrmNme="A"/></Order>', "35=D|957=1|958=A"),
        ('<Order><Instrmt Strk="9" IDSrc="1"/></Order>', "35=D|202=9|22=1"),
        ('<Order ClOrdID="1" OrdTyp="L"/>', "35=D|11=1|40=L"),
        ('<Order><Hdr MsgSeqNum="2"><Sndr ID="A"/></Hdr></Order>', "35=D|34=2|49=A"),
        (
            '<NewOrdMleg><Ord Px="2"><Leg Sym="A"/></Ord></NewOrdMleg>',
            "35=AB|555=1|600=A|566=2",
        ),
        (
            '<ExecRpt ExecID="e"><Exec Qty="1"><Leg Side="2" Sym="A"/></Exec></ExecRpt>',
            "35=8|17=e|555=1|600=A|624=2|687=1",
        ),
        ('<OrdCxlReq OrigID="1" Txt=""><Pty/></OrdCxlReq>', "35=F|41=1"),
    ],
)
def test_dialects_and_other_messages(read, message, fields):
    assert read(message) == fields


@pytest.mark.parametrize(
    "attribute, field",
    [
        ('TxnTm="2001-09-11T21:30:47-05:00"', "60=20010912-02:30:47"),
        ('TxnTm="2026-07-01T13:00:00"', "60=20260701-13:00:00"),
        ('TxnTm="2026-07-01T13:00:00.25Z"', "60=20260701-13:00:00.250"),
        ('TxnTm="2026-07-01T13:00:00.1234567Z"', "60=20260701-13:00:00.123456700"),
        ('TxnTm="2026-12-31T24:00:00Z"', "60=20270101-00:00:00"),
        ('TxnTm="20120412-17:27:38"', "60=20120412-17:27:38"),
        ('TrdDt="2026-07-01-05:00"', "75=20260701"),
        ('TrdDt="2026-07-01T00:00:00.000+09:00"', "75=20260701"),
        ('Px=" +1.50 "', "44=1.50"),
        ('Px="1E2"', "44=1E2"),
        ('LocReqd="true"', "114=Y"),
        ('Txt=" +1 "', "58= +1 "),
        ('EncTxt="é" EncTxtLen="9"', "354=2|355=é"),
    ],
)
def test_values_get_the_spelling_of_tag_value(read, attribute, field):
    assert read(f"<Order {attribute}/>") == f"35=D|{field}"


@pytest.mark.parametrize(
    "time",
    [
        "2026-02-30T00:00:00Z",
        "2026-07-01T24:00:01Z",
        "0001-01-01T00:00:00+01:00",
        "2026-07-01T00:00:00.0000000000001Z",
    ],
)
def test_a_time_that_fix_lacks_is_refused(read, time):
    assert refused(read, f'<Order TxnTm="{time}"/>') == ["format"]


@pytest.mark.parametrize(
    "code, text, value",
    [
        (19, "20260701-14:30:00", "20260701-14:30:00"),
        (19, "2026-07-01T15:30:00+01:00", "20260701-14:30:00"),
        (20, "00:30:00+01:00", "23:30:00"),
        (21, "2026-07-01", "20260701"),
        (14, "2026-07-01", "2026-07-01"),
    ],
)
def test_tag_960_is_taken_in_either_spelling(read, code, text, value):
    entry = f'<StrtPrmGrp StrtPrmVal="{text}" StrtPrmTyp="{code}" StrtPrmNme="A"/>'
    assert read(f"<Order>{entry}</Order>") == f"35=D|957=1|958=A|959={code}|960={value}"


def test_data_is_base64_in_the_later_schemas(read):
    assert read('<Order EncTxt="w6k="/>', 'v="FIX.5.0SP2"') == "35=D|354=2|355=é"
    assert refused(read, '<Order EncTxt="é"/>', 'v="FIX.5.0SP2"') == ["format"]


def test_a_batch_of_one_lends_its_header(read):
    batch = '<Batch><Hdr SID="A" TID="B"/><Order><Hdr TID="C"/></Order></Batch>'
    assert read(batch) == "35=D|49=A|56=C"


@pytest.mark.parametrize(
    "message, code, cause",
    [
        ('<Order Stile="A"/>', "unknown", "unknown attribute 'Stile'"),
        ('<Order Stile=""/>', "unknown", "unknown attribute 'Stile'"),
        ('<Order TxnTime="1"/>', "unknown", 'did you mean "TxnTm"'),
        ('<Order Tag44="1"/>', "unknown", "unknown attribute"),
        ('<Order xmlns:a="b" a:Px="1"/>', "unknown", "unknown attribute"),
        ('<Order><Instrmt Board="A"/></Order>', "unknown", "Instrmt has an unknown"),
        ("<Order><Info/></Order>", "unknown", "unknown element 'Info'"),
        ('<Order><OrdQty xmlns="b"/></Order>', "unknown", "unknown element"),
        ("<Order><OrdQty>5</OrdQty></Order>", "format", "OrdQty holds text"),
        ("<Order/>5", "format", "text outside"),
        ('<Order Typ="1" OrdTyp="2"/>', "conflict", "OrdType (40) is given twice"),
        ('<Order><OrdQty Qty="1"/><OrdQty Qty="2"/></Order>', "conflict", "twice"),
        ("<NewOrdMleg><Ord><Leg/></Ord></NewOrdMleg>", "required", "an empty Ord"),
        ("<TrdCaptRpt/>", "unknown", "'TrdCaptRpt', which is none of Order"),
        ("", "format", "no message"),
        ("<Batch><Order/><Order/></Batch>", "format", "a batch of 2 messages"),
        ("<Batch><Order/></Batch><Batch/>", "format", "2 batches"),
        ("<FIXMLMessage><Header/></FIXMLMessage>", "format", "old DTD form"),
        ("<Order><ClOrdID>1</ClOrdID></Order>", "format", "old DTD form"),
        ("<Order>", "format", "not readable XML: mismatched tag: line 1"),
        ("<a>" * 16 + "</a>" * 16, "range", "more than 16 deep"),
        (f'<Order xmlns:a="{"b" * 201}"/>', "range", "longer than 200"),
    ],
    ids=lambda value: value[:30],
)
def test_what_is_refused_and_why(read, message, code, cause):
    with pytest.raises(ValueError) as caught:
        read(message)
    (violation,) = caught.value.violations
    assert (violation.code, cause in violation.message) == (code, True), violation


@pytest.mark.parametrize(
    "document, cause",
    [
        (
            '<!DOCTYPE FIXML [<!ENTITY a "b">]><FIXML><Order ID="&a;"/></FIXML>',
            "DOCTYPE",
        ),
        ('<!DOCTYPE FIXML SYSTEM "fixmlmain.dtd"><FIXML/>'.encode("utf-16"), "DOCTYPE"),
        ("<Order/>", "the root element is 'Order'"),
        ('<FIXML xmlns="urn:other"><Order/></FIXML>', "the root element"),
        (b'<?xml version="1.0" encoding="nonsense"?><FIXML/>', "not readable"),
        (b'<?xml version="1.0" encoding="shift_jis"?><FIXML/>', "not readable"),
        ("<FIXML>\ud800</FIXML>", "not readable"),
        (b"", "not readable"),
        ("35=D|11=1", "not readable"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_documents_that_are_refused(fixml, document, cause):
    with pytest.raises(fixml.ValidationError, match=cause):
        fixml.loads(document)


def test_the_limits_on_size_and_violations(fixml, read):
    full = "<FIXML><Order/></FIXML>".ljust(4_000_000)
    assert fixml.loads(full) == [(35, "D")]
    assert refused(fixml.loads, full + " ") == ["range"]
    unknown = " ".join(f'A{number}="1"' for number in range(500))
    assert len(refused(read, f"<Order {unknown}/>")) == 100


def test_a_path_is_no_document(fixml, tmp_path):
    with pytest.raises(TypeError, match="text or bytes"):
        fixml.loads(tmp_path)


LEGS = """<FIXML><NewOrdMleg Tag8220="+0.5" ClOrdID="M" Side="B" OrdTyp="1"
    TgtStrategy="1002" TxnTm="2026-07-01T13:00:00Z">
  <Ord Tag8222="Y" Tag8221="1" Qty="100"><Leg Side="1" Sym="A"/></Ord>
  <Pty R="11" ID="T42"/>
  <Ord Tag8221="2" PosEfct="O"><Leg Px="9" Side="2" Sym="B"/></Ord>
  <Instrmt Sym="[N/A]"/><OrdQty Qty="1"/><Hdr SID="DESK"/>
</NewOrdMleg></FIXML>"""


def test_the_fields_serve_from_fix_validate_and_simplefix(brokers, fixml):
    fields = fixml.loads(LEGS)
    assert str(fields).endswith(
        "|847=1002|8220=0.5|555=2|600=A|624=1|687=100|8221=1|8222=Y"
        "|600=B|624=2|566=9|564=O|8221=2"
    )
    algo = brokers.quillon.from_fix(fields)
    assert [(leg.hedge_ratio, leg.leads) for leg in algo.legs] == [(1, True), (2, None)]
    assert (algo.spread_limit, algo.validate(fields)) == (0.5, [])
    message = simplefix.FixMessage()
    message.append_pair(8, "FIX.4.4")
    fields.add_to(message)
    assert brokers.quillon.from_fix(message.encode()) == algo


def test_the_fields_serve_quickfix(brokers, fixml, cli, tmp_path):
    fix, path = quickfix(), tmp_path / "out.xml"
    cli("dictionary", *brokers.paths, "--base", base_dictionary(), "-o", path)
    message, dictionary = fix.Message(), fix.DataDictionary(str(path))
    for tag, text in {8: "FIX.4.4", 56: "B", 34: "1", 52: "20260701-13:00:00"}.items():
        message.getHeader().setField(tag, text)
    fields = fixml.loads(LEGS)
    fields.add_to(message)
    arrived = fix.Message(message.toString(), dictionary)
    dictionary.validate(arrived)
    assert brokers.quillon.from_fix(arrived) == brokers.quillon.from_fix(fields)


SAMPLES = {
    "bossa-execrpt": "ExecRpt has an unknown attribute 'DefPayTyp'",
    "bossa-ordcxlrplcreq": {35: "G", 40: "L", 60: "20120510-12:30:00", 75: "20120510"},
    "bossa-order": {35: "D", 40: "G", 99: "199.0", 38: "10.0"},
    "dtd-order": "old DTD form",
    "guide44-order": {11: "123456", 60: "20010911-14:30:47", 34: "521", 22: "1"},
    "jspurefix-execrpt": {35: "8", 150: "I", 60: "20181007-18:56:15.572"},
    "jspurefix-order": {35: "D", 11: "Cli1", 57: "INC"},
    "standard-order": {35: "D", 40: "2", 60: "20010911-14:30:47"},
    "tpox-order123": {202: "4825.83", 627: "1", 847: "2", 432: "20030914"},
    "tpox-order654": {447: "I", 65: "CD", 168: "20040509-08:14:26"},
}


@pytest.mark.parametrize("name, expected", SAMPLES.items(), ids=SAMPLES)
def test_each_public_sample_is_read_or_refused_with_its_cause(fixml, name, expected):
    document = shared(f"fixml/samples/{name}.xml").read_bytes()
    if isinstance(expected, str):
        with pytest.raises(fixml.ValidationError, match=expected):
            fixml.loads(document)
    else:
        assert expected.items() <= dict(fixml.loads(document)).items()


def test_no_sample_is_left_out_and_a_name_opens_the_one_with_a_custom_field(fixml):
    folder = shared("fixml/samples")
    assert {path.stem for path in folder.glob("*.xml")} == SAMPLES.keys()
    document = (folder / "bossa-execrpt.xml").read_bytes()
    assert (9001, "N") in fixml.loads(document, names={9001: "DefPayTyp"})
