"""Names and numbers as they stand in notices and labels."""

from shaftworks.calculations.transmission.model.schemes import Scheme
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import NUMBER
from shaftworks.core.values import Floats

MEMBER_NAMES = {"sun": Text("sun"), "ring": Text("ring gear"), "carrier": Text("carrier")}


def scheme_label(scheme: Scheme) -> Text:
    if not scheme.has_gears:
        return Text("0: single flow")
    members = {"direct": MEMBER_NAMES[scheme.direct], "converter": MEMBER_NAMES[scheme.converter]}
    if scheme.at_input:
        return Text("{number}: input, {direct} / {converter}", number=scheme.number, **members)
    return Text("{number}: output, {direct} / {converter}", number=scheme.number, **members)


def short_ratio(value: float) -> Amount:
    return Amount(float(value), NUMBER, 3)


def describe_span(x: Floats) -> Text | Amount:
    if x.max() - x.min() < 5e-4:
        return short_ratio(x.min())
    return Text("{start}…{stop}", start=short_ratio(x.min()), stop=short_ratio(x.max()))
