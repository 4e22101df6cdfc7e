"""Orders for invented providers. Run it with generated/ on Python's path."""

from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from brokers.larkspur import POV, VWAP, Iceberg, ValidationError, from_fix
from brokers.marlowe import TWAP, Sweep
from brokers.quillon import Close, Pairs

NEW_YORK = ZoneInfo("America/New_York")


def main() -> None:
    vwap = VWAP(
        start_time=datetime(2026, 7, 1, 9, 30, tzinfo=NEW_YORK),
        end_time=datetime(2026, 7, 1, 15, 0, tzinfo=NEW_YORK),
        style=VWAP.Style.AGGRESSIVE,
        max_pct_volume=Decimal("0.2"),
    )
    sent = vwap.to_fix()
    print("VWAP     ", sent)
    print("read back", from_fix(sent.encode()) == vwap)
    vwap.max_pct_volume = 0.3
    print("replaced ", vwap.to_fix_replace(sent))

    pov = POV(target_rate=0.125, venues={POV.Venues.DARK, POV.Venues.LIT})
    print("POV      ", pov.to_fix())

    close = Close(urgency=Close.Urgency.LOW, auction_share=Decimal("0.8"))
    print("Close    ", close.to_fix())

    pairs = Pairs(
        spread_limit=Decimal("-1.25"),
        legs=[
            Pairs.Leg(hedge_ratio=1, order={"Symbol": "AAA", "Side": "1"}),
            Pairs.Leg(hedge_ratio=1.5, order={"Symbol": "BBB", "Side": "2"}),
        ],
    )
    print("Pairs    ", pairs.to_fix())

    # mypy's plugin reports a wrong order like this before it runs.
    try:
        small = Iceberg(display_qty=50)  # type: ignore[atdl-value]
        small.to_fix({"OrderQty": 40, "OrdType": "1"})  # type: ignore[atdl-rule]
    except ValidationError as error:
        print("refused  ", error)

    # Marlowe's files come as a folder, and the desk amends them.
    print("Sweep    ", Sweep(rounds=2).to_fix({"OrdType": "2"}))
    wide = TWAP(minutes=30, max_spread=8)  # type: ignore[atdl-value]
    print("house cap", wide.validate()[0].message)


if __name__ == "__main__":
    main()
