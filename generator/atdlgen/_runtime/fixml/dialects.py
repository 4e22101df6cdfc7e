"""The names that other versions of FIXML, and some firms, use in place of SP2's."""

ATTRIBUTES = {
    # FIXML 4.4 and 5.0.
    "Strk": 202,
    "Px": 566,
    # A field's name in other messages, used where this one has a shorter name.
    "ClOrdID": 11,
    "ClOrdID2": 526,
    "ClOrdLinkID": 583,
    "OrigClOrdID": 41,
    "OrdTyp": 40,
    # The draft names of the 4.4 Schema Guide.
    "TransactTm": 60,
    "IDSrc": 22,
    "MsgSeqNum": 34,
    "PossDupFlag": 43,
    "PossResend": 97,
}
"""Each is tried only where SP2 has no such name, and has a place for the tag."""

ELEMENTS = {"StrpPrmGrp": "StrtPrmGrp"}
"""The 957 group is misspelt in 5.0 and 5.0 SP1."""

HEADER_ELEMENTS = {"Sndr": {"ID": 49}, "Tgt": {"ID": 56}}
"""The children of Hdr in the 4.4 Schema Guide, with their attributes."""

DTD_ELEMENTS = frozenset(
    {"FIXMLMessage", "ApplicationMessage", "NewOrdSingle", "ClOrdID"}
)
"""What gives away the DTD form, in which each field is an element."""
