"""Reading an order with legs back from its messages."""

from collections.abc import Collection

from ..errors import Faults, Violation, in_leg, refusal
from ..values.constants import Constant
from ..values.parameter import Parameter
from ..wire.parsing import Pairs
from ..wire.reading import Reader, Values
from ..wire.standard_fields import by_name, name_of
from ..wire.tables import DATA_AFTER, LEG_FIELDS, LIST_FIELDS
from .leg import Leg
from .splitting import Splitter
from .terms import LIST_SEQUENCE, NO_ORDERS, Legs
from .twins import PLAIN_TAG


class LegReader:
    """Reads what it can of one strategy's fields, `legs` among them."""

    def __init__(
        self,
        parameters: tuple[Parameter[object], ...],
        tags: frozenset[int],
        leg: type[Leg],
        terms: Legs,
    ) -> None:
        self._leg_class, self._terms = leg, terms
        self._order_tags = tags
        needed = {p.tag for p in parameters if p.required or isinstance(p, Constant)}
        self._callers = {p.tag for p in parameters if p.tag in LIST_FIELDS} - needed
        """Standard tags of the whole order that each leg may set for itself instead."""
        self._leg_tags = {p.tag for p in leg.PARAMETERS if p.tag is not None}
        self._links = set(terms.link_tags)
        self._derived = {*self._leg_tags, *self._links, LIST_SEQUENCE, *DATA_AFTER}
        """What is not kept in a leg's `order`, as sending makes it again."""
        self._of_order = Reader(parameters)
        self._of_leg = Reader(leg.PARAMETERS)
        self._of_both = Reader(parameters + leg.PARAMETERS)
        self.split = Splitter(tags, self._leg_tags).split

    def read(self, pairs: Pairs, faults: Faults) -> Values:
        """Read a multileg order or a list; or one order of a basket, as one leg."""
        before = len(faults)
        body, entries, count_tag = self.split(pairs, faults)
        if len(faults) > before:
            return {"legs": []}
        if count_tag == NO_ORDERS and entries:
            return self._read_singles([(body + e, e) for e in entries], faults)
        if count_tag is None:
            marks = self._leg_tags | self._links
            if self._terms.minimum or any(tag in marks for tag, _ in pairs):
                return self._read_singles([(pairs, pairs)], faults)
        values = self._of_order.read(body, faults)
        legs = []
        for number, entry in enumerate(entries, 1):
            own: Faults = []
            legs.append(self._leg(self._of_leg.read(entry, own), entry, LEG_FIELDS))
            faults += in_leg(number, own)
        return values | {"legs": legs}

    def read_basket(self, orders: list[Pairs], faults: Faults) -> Values:
        """Read all the single orders of one basket. Raises where they are not one."""
        terms, total = self._terms, str(len(orders))
        fields = [dict(pairs) for pairs in orders]
        if not orders:
            raise refusal("range", "a basket needs a leg", "legs")
        for tag in terms.common_id_tags:
            if len({order.get(tag) for order in fields}) > 1:
                raise refusal(
                    "conflict", f"the orders differ in their basket, tag {tag}"
                )
        if terms.total_tag and any(o.get(terms.total_tag) != total for o in fields):
            message = (
                f"tag {terms.total_tag} does not say that there are {total} orders"
            )
            raise refusal("range", message, "legs")
        if terms.sequence_tag:
            numbers = [order.get(terms.sequence_tag) for order in fields]
            numbered = dict(zip(numbers, orders, strict=True))
            wanted = [str(number) for number in range(1, len(orders) + 1)]
            if numbered.keys() != set(wanted):
                message = f"tag {terms.sequence_tag} does not count from 1 to {total}"
                raise refusal("conflict", message, "legs")
            orders = [numbered[number] for number in wanted]
        return self._read_singles([(pairs, pairs) for pairs in orders], faults)

    def _read_singles(
        self, orders: list[tuple[Pairs, Pairs]], faults: Faults
    ) -> Values:
        """Read orders, each given as all of its fields and as those of its leg."""
        common: Values | None = None
        first: Values = {}
        names = [parameter.attribute for parameter in self._leg_class.PARAMETERS]
        fields = [dict(pairs) for pairs, _ in orders]
        varying = {
            t
            for t in self._callers - self._leg_tags
            if len({f.get(t or 0) for f in fields}) > 1
        }
        of_order = self._order_tags - varying
        legs = []
        for number, (pairs, entry) in enumerate(orders, 1):
            own: Faults = []
            values = self._of_both.read([p for p in pairs if p[0] not in varying], own)
            of_leg = {name: values.pop(name) for name in names if name in values}
            entry = [pair for pair in entry if pair[0] not in of_order]
            own += (
                Violation("format", f"the order has {name_of(tag)} twice")
                for tag, text in entry
                if tag in LIST_FIELDS and fields[number - 1][tag] != text
            )
            legs.append(self._leg(of_leg, entry, LIST_FIELDS))
            first = first or values
            if not own and common is None:
                common = values
            elif not own and values != common:
                own.append(Violation("conflict", "the order's parameters differ here"))
            faults += in_leg(number, own)
        return (first if common is None else common) | {"legs": legs}

    def _leg(self, values: Values, entry: Pairs, members: Collection[int]) -> Leg:
        standard = {
            PLAIN_TAG.get(tag, tag): text
            for tag, text in entry
            if tag in members and tag not in self._derived
        }
        return self._leg_class._of(values | {"order": by_name(standard)})
