"""From a document to a tree of elements, within limits, for input that is not trusted."""

from dataclasses import dataclass, field
from xml.parsers import expat

from ..errors import ValidationError, refusal
from ..values.parameter import show

MAX_SIZE = 4_000_000
"""In bytes; for a str, in characters."""
MAX_DEPTH = 16
_LONGEST_NAMESPACE = 200
"""The parser copies a namespace into each name, so a long one multiplies the size."""

_FIXML = "http://www.fixprotocol.org/FIXML-"
_SCHEMA_HINT = "http://www.w3.org/2001/XMLSchema-instance "


@dataclass(slots=True)
class Node:
    """An element. A name in a namespace other than FIXML's starts with that."""

    name: str
    attributes: dict[str, str]
    children: "list[Node]" = field(default_factory=list)
    has_text: bool = False


def parse(document: str | bytes) -> Node:
    """The root element. Raises ValidationError."""
    if not isinstance(document, str | bytes | bytearray):
        raise TypeError(f"the document must be text or bytes, not {show(document)}")
    if len(document) > MAX_SIZE:
        raise refusal("range", f"the document is longer than {MAX_SIZE:,} bytes")
    builder, parser = _Builder(), expat.ParserCreate(namespace_separator=" ")
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartNamespaceDeclHandler = _check_namespace
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.text
    parser.buffer_text = True
    try:
        parser.Parse(document, True)
    except ValidationError:
        raise
    except (expat.ExpatError, ValueError, LookupError) as error:  # Or its encoding.
        raise refusal("format", f"the document is not readable XML: {error}") from None
    return builder.open[0].children[0]


def _refuse_doctype(*_: object) -> None:
    message = "a DOCTYPE is refused: only FIXML's old DTD form has one, and is not read"
    raise refusal("format", message)


def _check_namespace(prefix: str | None, uri: str | None) -> None:
    if uri and len(uri) > _LONGEST_NAMESPACE:
        message = f"a namespace is longer than {_LONGEST_NAMESPACE} characters"
        raise refusal("range", message)


class _Builder:
    def __init__(self) -> None:
        self.open = [Node("", {})]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self.open) > MAX_DEPTH:
            raise refusal("range", f"elements are nested more than {MAX_DEPTH} deep")
        node = Node(
            name.rpartition(" ")[2] if name.startswith(_FIXML) else name,
            {k: v for k, v in attributes.items() if not k.startswith(_SCHEMA_HINT)},
        )
        self.open[-1].children.append(node)
        self.open.append(node)

    def end(self, name: str) -> None:
        self.open.pop()

    def text(self, text: str) -> None:
        self.open[-1].has_text |= not text.isspace()
