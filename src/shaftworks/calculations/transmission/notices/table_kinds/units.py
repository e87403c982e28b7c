"""The units of fuel consumption and capacity, as headings spell them."""

import re

from shaftworks.calculations.transmission.inputs.dimensions import LAMBDA, SPECIFIC_FUEL
from shaftworks.calculations.transmission.notices.plausibility import USUAL_CAPACITIES
from shaftworks.core.errors import excerpt
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import BareColumn
from shaftworks.core.tables.remarks import Question, defined_unit_notice, info
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import SHAFT_SPEED, TORQUE, Unit
from shaftworks.core.units.spellings import loose_unit, scale_unit, squeeze_spelling

_SPECIFIC_FUEL = {
    "g/(kW*h)": r"g/kw/?hr?|г/квт/?ч",
    "g/(metric_horsepower*h)": r"g/ps/?h|г/э?лс/?ч",
    "lb/(hp*h)": r"lb/b?hp/?hr?",
}
# λ in s²/m may count revolutions or radians, so no conversion of it is safe.
_LAMBDA = {"min^2/m": r"(?:min|мин)\^?2/[mм]|(?:min|мин)\^?2[mм]\^?1"}
_ROOT = re.compile(r"(?P<speed>.+?)(?:/|per)(?:(?:√|sqrt)(?P<torque>.+)|(?P<raised>.+?)(?:\^0,?5|\^1/2|½))")
_SQUARE = re.compile(r"(?P<torque>.+?)(?:/|per)(?P<speed>.+?)\^?2")


def specific_fuel_unit(text: str) -> Unit | None:
    return loose_unit(text, SPECIFIC_FUEL, _SPECIFIC_FUEL)


def lambda_unit(text: str) -> Unit | None:
    return loose_unit(text, LAMBDA, _LAMBDA)


def _speed_and_torque(form: re.Pattern[str], text: str) -> tuple[float, float] | None:
    """The sizes of the two units. Both must be spelt out."""
    if not (found := form.fullmatch(squeeze_spelling(text))):
        return None
    speed = loose_unit(found["speed"], SHAFT_SPEED)
    torque = loose_unit(found["torque"] or found["raised"], TORQUE)
    return (speed.factor, torque.factor) if speed and torque else None


def k_factor_unit(text: str) -> Unit | None:
    """Speed over the root of torque."""
    sizes = _speed_and_torque(_ROOT, text)
    return Unit(text, sizes[0] / sizes[1] ** 0.5, text) if sizes else None


def c_factor_unit(text: str) -> Unit | None:
    """Torque over the square of speed."""
    sizes = _speed_and_torque(_SQUARE, text)
    return Unit(text, sizes[1] / sizes[0] ** 2, text) if sizes else None


def bare_lambda(column: BareColumn, notices: list[Notice]) -> Unit:
    unit = scale_unit(LAMBDA.si, column.scale, LAMBDA)
    # Every other convention for λ gives numbers far above those in min²/m.
    lowest, highest = USUAL_CAPACITIES["lambda"]
    if not lowest <= unit.to_si(column.typical) <= highest:
        message = Text(
            "The column “{heading}” has no unit, and {value} is too far from the few millionths of λ in min²/m. "
            "It may be λ·10⁶, or follow another convention.",
            heading=excerpt(column.heading),
            value=column.typical,
        )
        raise Question(message, "convention")
    notices.append(info("lambda-convention", Text("λ is read in min²/m: M = ρ g λ n² D⁵, with n in rpm.")))
    return unit


def bare_pump_torque(column: BareColumn, notices: list[Notice]) -> Unit | None:
    """VECTO's heading "MP1000" is in N·m in a file of any name."""
    if not re.fullmatch(r"[\W_]*[mм][pр]1000[\W_]*", column.heading.lower()):
        return None
    unit = TORQUE.default_unit()
    notices.append(defined_unit_notice(Text("Pump torque at 1000 rpm"), unit, "VECTO"))
    return unit
