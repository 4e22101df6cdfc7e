"""Reading an order with legs back from its messages."""

from collections.abc import Sequence

from ..errors import Faults, ValidationError, Violation, in_leg, refusal
from ..values.parameter import Parameter
from ..wire.parsing import Pairs
from ..wire.reading import Reader, Values, check_count
from ..wire.standard_fields import by_name, name_of
from ..wire.tables import LEG_FIELDS, LEG_NESTED, LIST_FIELDS, LIST_NESTED
from .leg import Leg
from .terms import LIST_SEQUENCE, NO_LEGS, NO_ORDERS, Legs
from .twins import PLAIN_TAG

_GROUPS = {NO_ORDERS: (LIST_FIELDS, LIST_NESTED), NO_LEGS: (LEG_FIELDS, LEG_NESTED)}


class LegReader:
    """Reads one strategy's fields, `legs` among them. Raises ValidationError."""

    def __init__(
        self,
        parameters: tuple[Parameter[object], ...],
        tags: frozenset[int],
        leg: type[Leg],
        terms: Legs,
    ) -> None:
        self._leg_class, self._terms = leg, terms
        self._order_tags = tags
        self._leg_tags = {p.tag for p in leg.PARAMETERS if p.tag is not None}
        self._links = set(terms.link_tags)
        self._of_order = Reader(parameters)
        self._of_leg = Reader(leg.PARAMETERS)
        self._of_both = Reader(parameters + leg.PARAMETERS)

    def body(self, pairs: Pairs) -> Pairs:
        """A message without its legs."""
        return self._split(pairs, [])[0]

    def read(self, pairs: Pairs) -> Values:
        """Read a multileg order or a list; or one order of a basket, as one leg."""
        faults: Faults = []
        body, entries, count_tag = self._split(pairs, faults)
        if faults:
            raise ValidationError(faults)
        if count_tag == NO_ORDERS and entries:
            return self._read_singles([(body + entry, entry) for entry in entries])
        if count_tag is None:
            marks = self._leg_tags | self._links
            if self._terms.minimum or any(tag in marks for tag, _ in pairs):
                return self._read_singles([(pairs, pairs)])
        values = self._of_order.read(body, faults)
        legs = []
        for number, entry in enumerate(entries, 1):
            own: Faults = []
            legs.append(self._leg(self._of_leg.read(entry, own), entry, LEG_FIELDS))
            faults += in_leg(number, own)
        if faults:
            raise ValidationError(faults)
        return values | {"legs": legs}

    def read_basket(self, orders: list[Pairs]) -> Values:
        """Read all the single orders of one basket."""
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
        return self._read_singles([(pairs, pairs) for pairs in orders])

    def _split(
        self, pairs: Pairs, faults: Faults
    ) -> tuple[Pairs, list[Pairs], int | None]:
        """The body, the legs, and the tag that counts them."""
        tags = [tag for tag, _ in pairs]
        count_tag = next((tag for tag in _GROUPS if tag in tags), None)
        if count_tag is None:
            return pairs, [], None
        fields, nested = _GROUPS[count_tag]
        start = tags.index(count_tag)
        starts = [i for i in range(start, len(tags)) if tags[i] == fields[0]]
        check_count(count_tag, [pairs[start][1]], len(starts), faults)
        if not starts:
            return pairs, [], count_tag
        if starts[0] != start + 1:
            message = f"group {count_tag} must start with {name_of(fields[0])}"
            faults.append(Violation("format", message))
        # The last leg ends at the first tag that no leg could have.
        members = {*fields, *nested, *self._leg_tags, *tags[starts[0] : starts[-1]]}
        end = starts[-1]
        while end < len(tags) and tags[end] in members:
            end += 1
        body = pairs[:start] + pairs[end:]
        faults += (
            Violation("format", f"tag {tag} belongs to a leg, but is outside the group")
            for tag, _ in body
            if tag in self._leg_tags and tag not in self._order_tags
        )
        ends = [*starts[1:], end]
        return body, [pairs[a:b] for a, b in zip(starts, ends, strict=True)], count_tag

    def _read_singles(self, orders: list[tuple[Pairs, Pairs]]) -> Values:
        """Read orders, each given as all of its fields and as those of its leg."""
        faults: Faults = []
        common: Values | None = None
        names = [parameter.attribute for parameter in self._leg_class.PARAMETERS]
        legs = []
        for number, (pairs, entry) in enumerate(orders, 1):
            own: Faults = []
            values = self._of_both.read(pairs, own)
            of_leg = {name: values.pop(name) for name in names if name in values}
            entry = [pair for pair in entry if pair[0] not in self._order_tags]
            legs.append(self._leg(of_leg, entry, LIST_FIELDS))
            if not own and common is None:
                common = values
            elif not own and values != common:
                own.append(Violation("conflict", "the order's parameters differ here"))
            faults += in_leg(number, own)
        if faults:
            raise ValidationError(faults)
        return (common or {}) | {"legs": legs}

    def _leg(self, values: Values, entry: Pairs, members: Sequence[int]) -> Leg:
        ours = {*self._leg_tags, *self._links, LIST_SEQUENCE}
        standard = {
            PLAIN_TAG.get(tag, tag): text
            for tag, text in entry
            if tag in members and tag not in ours
        }
        return self._leg_class._of(values | {"order": by_name(standard)})
