"""The encoders skip what a value does not need. A plain reading must agree with them."""

from datetime import UTC, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import cache
from zoneinfo import ZoneInfo

from hypothesis import given, settings
from hypothesis import strategies as st

from support import algo, param

BOUNDS = [
    ("-1000", "0.996"),
    ("0.01", "0.5"),
    ("0.1000000000000000055", "99.99999999999999999"),
]
NEAR = st.sampled_from([Decimal(bound) for pair in BOUNDS for bound in pair])
NUMBERS = st.one_of(
    st.floats(allow_nan=False, allow_infinity=False),
    st.floats(-2, 2),
    st.integers(),
    st.decimals(allow_nan=False, allow_infinity=False, places=None).filter(
        lambda d: abs(d.adjusted()) < 300
    ),
    st.builds(lambda d, n: float(d) * (1 + n * 1e-16), NEAR, st.integers(-99, 99)),
    st.builds(lambda d, n: d + Decimal(n).scaleb(-4), NEAR, st.integers(-60, 60)),
)


@cache
def number(bounds, precision, times_100):
    options = {"precision": precision, "multiplyBy100": str(times_100).lower()}
    return algo(
        param("A", "Percentage", minValue=bounds[0], maxValue=bounds[1], **options)
    )


@settings(max_examples=2000)
@given(NUMBERS, st.sampled_from(BOUNDS), st.sampled_from([None, 0, 2]), st.booleans())
def test_numbers(value, bounds, precision, times_100):
    with localcontext(prec=2000):
        scale = 100 if times_100 else 1
        sent = Decimal(f"{value:.15g}" if isinstance(value, float) else value) * scale
        if precision is not None:
            sent = sent.quantize(Decimal(10) ** -precision, ROUND_HALF_UP)
        low, high = (Decimal(bound) * scale for bound in bounds)
        text = f"{sent.normalize():f}" if sent else "0"
    fields, faults = number(bounds, precision, times_100)(a=value)._draft()
    assert fields[1] == (7001, text)
    assert [f.code for f in faults] == ([] if low <= sent <= high else ["range"])


@cache
def timestamp(zone):
    return algo(
        param(
            "A",
            "UTCTimestamp",
            minValue="01:30:00",
            maxValue="16:00:00",
            localMktTz=zone,
        )
    )


@given(
    st.sampled_from(["America/New_York", "Pacific/Auckland", "Asia/Kolkata"]),
    st.sampled_from(
        [datetime(2026, *day, tzinfo=UTC) for day in ((3, 8), (4, 4), (7, 1), (11, 1))]
    ),
    st.lists(
        st.tuples(
            st.integers(-48, 96), st.sampled_from([0, -1, 999, 1000]), st.timezones()
        ),
        min_size=8,
    ),
)
def test_timestamps_whatever_came_before(zone, day, steps):
    for halves, micros, written_in in steps:
        moment = day + timedelta(minutes=30 * halves, microseconds=micros)
        sent = moment.replace(microsecond=moment.microsecond // 1000 * 1000)
        text = f"{sent:%Y%m%d-%H:%M:%S.%f}"[:-3].removesuffix(".000")
        within = time(1, 30) <= sent.astimezone(ZoneInfo(zone)).time() <= time(16)
        fields, faults = timestamp(zone)(a=moment.astimezone(written_in))._draft()
        assert (fields[1][1], not faults) == (text, within)
