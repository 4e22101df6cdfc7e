"""The two benchmark orders as a desk would check them by hand, with pydantic."""

from datetime import time
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, AwareDatetime, BaseModel, Field, model_validator

NEW_YORK, TOKYO = ZoneInfo("America/New_York"), ZoneInfo("Asia/Tokyo")


def rounded(step: str) -> AfterValidator:
    unit = Decimal(step)
    return AfterValidator(lambda value: value.quantize(unit, ROUND_HALF_UP))


def require(*rules: bool) -> None:
    if not all(rules):
        raise ValueError("the order breaks a rule")


Lots = Annotated[int, Field(ge=100)]
Yen = Annotated[Decimal, Field(ge=0), rounded("0.1")]


class Vwap(BaseModel):
    start_time: AwareDatetime | None = None
    end_time: AwareDatetime
    style: Literal["P", "N", "A"]
    max_pct_volume: Annotated[Decimal, Field(ge=0.01, le=0.5)] | None = None
    would_price: Annotated[Decimal, Field(ge=0), rounded("0.01")] | None = None
    join_close: bool | None = None

    @model_validator(mode="after")
    def rules(self) -> Self:
        require(
            self.end_time.astimezone(NEW_YORK).time() <= time(16),
            self.start_time is None or self.start_time < self.end_time,
            self.style != "A" or self.max_pct_volume is not None,
            self.style != "P" or self.would_price is None,
        )
        return self


class Adaptive(BaseModel):
    start_time: AwareDatetime | None = None
    end_time: AwareDatetime
    join_open: bool | None = None
    join_close: bool | None = None
    must_complete: bool | None = None
    urgency: Literal[1, 2, 3, 4]
    benchmark: Literal["A", "O", "C", "X"]
    benchmark_price: Yen | None = None
    min_rate: Annotated[Decimal, Field(ge=0, le=0.3)] | None = None
    max_rate: Annotated[Decimal, Field(ge=0.01, le=0.6)] | None = None
    liquidity: Literal["A", "L", "D"] | None = None
    pools: list[Literal["HSE", "MID", "BLK"]] | None = None
    min_dark_fill: Lots | None = None
    peg: Literal["N", "M", "F"] | None = None
    peg_ticks: Annotated[int, Field(ge=-5, le=5)] | None = None
    display_qty: Lots | None = None
    min_slice: Lots | None = None
    max_slice: Lots | None = None
    pause_seconds: Annotated[int, Field(ge=0, le=600)] | None = None
    randomise: bool | None = None
    would_price: Yen | None = None
    would_qty: Lots | None = None
    would_style: Literal["P", "T"] | None = None
    desk: Annotated[str, Field(max_length=8)] | None = None
    note: Annotated[str, Field(max_length=40)] | None = None
    order_qty: int

    @model_validator(mode="after")
    def rules(self) -> Self:
        require(
            self.end_time.astimezone(TOKYO).time() <= time(15, 30),
            self.start_time is None or self.start_time < self.end_time,
            (self.benchmark == "X") == (self.benchmark_price is not None),
            self.min_rate is None
            or self.max_rate is None
            or self.min_rate <= self.max_rate,
            self.urgency < 4 or self.max_rate is not None,
            self.liquidity != "L" or not self.pools,
            self.liquidity != "D"
            or (self.display_qty is None and not self.must_complete),
            self.peg_ticks is None or self.peg is not None,
            self.min_slice is None
            or self.max_slice is None
            or self.min_slice <= self.max_slice,
            self.would_qty is None or self.would_price is not None,
            self.display_qty is None or self.display_qty <= self.order_qty,
        )
        return self
