"""Kinds of quantity, each with the units that the user is offered.

Factors are written out so that start-up need not load pint; a test holds each of them to pint's value.
"""

import functools
import math
import re
from dataclasses import dataclass, field, replace
from typing import Any

from shaftworks.core.text import language

GRAVITY = 9.80665
SYSTEMS = ("si", "technical", "imperial")

_INCH, _FOOT, _POUND = 0.0254, 0.3048, 0.45359237
_LBF = _POUND * GRAVITY
_RPM = math.pi / 30


@dataclass(frozen=True)
class Unit:
    """`code` is the spelling in files; `english` and `russian` are for display."""

    code: str
    factor: float
    russian: str
    english: str = ""
    offset: float = 0.0

    @property
    def label(self) -> str:
        return self.russian if language.current() == "ru" else self.english or self.code

    def to_si(self, value: Any) -> Any:
        return value * self.factor + self.offset

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.factor


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity. Sizes and clearances are separate kinds, so that each keeps its own unit.

    `defaults` names the unit for each of `SYSTEMS`; `si` spells the unit of the numbers inside the program.
    `zero` is "gauge" or "absolute" for a pressure that is known to be so.
    """

    name: str
    si: Unit = field(repr=False, compare=False)
    units: tuple[Unit, ...] = field(repr=False, compare=False)
    defaults: tuple[str, str, str] = field(repr=False, compare=False)
    zero: str = field(default="", repr=False, compare=False)

    def as_labelled(self, label: str) -> "Dimension":
        """With the zero that the English label of a pressure names, so that the two cannot disagree."""
        found = re.search(r"\b(?:gauge|absolute)\b", label.lower()) if self == PRESSURE else None
        return replace(self, zero=found[0]) if found else self

    @functools.cached_property
    def _by_code(self) -> dict[str, Unit]:
        return {unit.code: unit for unit in (self.si, *self.units)}

    def unit(self, code: str) -> Unit:
        return self._by_code[code]

    def default_unit(self, system: str = "si") -> Unit:
        return self.unit(self.defaults[SYSTEMS.index(system)])


DIMENSIONS: dict[str, Dimension] = {}


def define(name: str, *units: Unit, defaults: str = "", si: Unit | None = None) -> Dimension:
    """Register a dimension. `defaults` is "si technical imperial", or one code for all three."""
    codes = defaults.split() or [units[0].code]
    metric, technical, imperial = codes * 3 if len(codes) == 1 else codes
    coherent = si or next(unit for unit in units if unit.factor == 1 and not unit.offset)
    DIMENSIONS[name] = Dimension(name, coherent, units, (metric, technical, imperial))
    return DIMENSIONS[name]


_ONE = Unit("", 1, "")
_M, _MM, _UM = Unit("m", 1, "м"), Unit("mm", 1e-3, "мм"), Unit("um", 1e-6, "мкм", "µm")
_IN, _FT = Unit("in", _INCH, "дюйм"), Unit("ft", _FOOT, "фут")

NUMBER = define("number", _ONE)
FRACTION = define("share", Unit("%", 0.01, "%"), _ONE)
LENGTH = define("length", _MM, Unit("cm", 1e-2, "см"), _M, _IN, defaults="mm mm in")
CLEARANCE = define("clearance", _MM, _UM, _IN, Unit("thou", _INCH / 1000, "мил"), defaults="mm mm in", si=_M)
HEAD = define("head", _M, _FT, defaults="m m ft")
AREA = define(
    "area",
    Unit("mm^2", 1e-6, "мм²", "mm²"),
    Unit("cm^2", 1e-4, "см²", "cm²"),
    Unit("m^2", 1, "м²", "m²"),
    Unit("in^2", _INCH**2, "дюйм²", "in²"),
    defaults="mm^2 mm^2 in^2",
)
PER_LENGTH = define(
    "per_length",
    Unit("1/mm", 1e3, "1/мм"),
    Unit("1/cm", 1e2, "1/см"),
    Unit("1/m", 1, "1/м"),
    Unit("1/in", 1 / _INCH, "1/дюйм"),
    defaults="1/mm 1/mm 1/in",
)
ANGLE = define("angle", Unit("deg", math.pi / 180, "°", "°"), Unit("rad", 1, "рад"))
TIME = define("time", Unit("s", 1, "с"), Unit("min", 60, "мин"), Unit("h", 3600, "ч"))
LIFE = define("life", *TIME.units, defaults="h")
SHAFT_SPEED = define("shaft_speed", Unit("rpm", _RPM, "об/мин"), Unit("rad/s", 1, "рад/с"))
VELOCITY = define("velocity", Unit("m/s", 1, "м/с"), Unit("ft/s", _FOOT, "фут/с"), defaults="m/s m/s ft/s")
GROUND_SPEED = define(
    "ground_speed",
    Unit("km/h", 1 / 3.6, "км/ч"),
    Unit("m/s", 1, "м/с"),
    Unit("mph", 0.44704, "миль/ч"),
    defaults="km/h km/h mph",
)
MASS = define(
    "mass", Unit("kg", 1, "кг"), Unit("t", 1e3, "т"), Unit("lb", _POUND, "фунт"), defaults="kg kg lb"
)
FORCE = define(
    "force",
    Unit("kN", 1e3, "кН"),
    Unit("N", 1, "Н"),
    Unit("kgf", GRAVITY, "кгс"),
    Unit("tf", 1e3 * GRAVITY, "тс"),
    Unit("lbf", _LBF, "фунт-сила"),
    defaults="kN kgf lbf",
)
_TORQUES = (
    Unit("N*m", 1, "Н·м", "N·m"),
    Unit("kN*m", 1e3, "кН·м", "kN·m"),
    Unit("kgf*m", GRAVITY, "кгс·м", "kgf·m"),
    Unit("lbf*ft", _LBF * _FOOT, "фунт-сила·фут", "lbf·ft"),
)
TORQUE = define("torque", *_TORQUES, defaults="N*m kgf*m lbf*ft")
LARGE_TORQUE = define("large_torque", *_TORQUES, defaults="kN*m kgf*m lbf*ft")
POWER = define(
    "power",
    Unit("kW", 1e3, "кВт"),
    Unit("W", 1, "Вт"),
    Unit("metric_horsepower", 75 * GRAVITY, "л.с.", "PS"),
    Unit("hp", 550 * _LBF * _FOOT, "hp"),
    defaults="kW metric_horsepower hp",
)
PRESSURE = define(
    "pressure",
    Unit("MPa", 1e6, "МПа"),
    Unit("kPa", 1e3, "кПа"),
    Unit("Pa", 1, "Па"),
    Unit("bar", 1e5, "бар"),
    Unit("kgf/cm^2", GRAVITY * 1e4, "кгс/см²", "kgf/cm²"),
    Unit("psi", _LBF / _INCH**2, "psi"),
    defaults="MPa kgf/cm^2 psi",
)
TEMPERATURE = define(
    "temperature",
    Unit("degC", 1, "°C", "°C", offset=273.15),
    Unit("K", 1, "К"),
    Unit("degF", 5 / 9, "°F", "°F", offset=459.67 * 5 / 9),
    defaults="degC degC degF",
)
VOLUME_FLOW = define(
    "volume_flow",
    Unit("L/min", 1e-3 / 60, "л/мин"),
    Unit("L/s", 1e-3, "л/с"),
    Unit("cm^3/s", 1e-6, "см³/с", "cm³/s"),
    Unit("m^3/h", 1 / 3600, "м³/ч", "m³/h"),
    Unit("m^3/s", 1, "м³/с", "m³/s"),
    Unit("US_liquid_gallon/min", 231 * _INCH**3 / 60, "галлон США/мин", "US gpm"),
    defaults="L/min L/min US_liquid_gallon/min",
)
MASS_FLOW = define(
    "mass_flow",
    Unit("g/s", 1e-3, "г/с"),
    Unit("kg/s", 1, "кг/с"),
    Unit("kg/h", 1 / 3600, "кг/ч"),
    Unit("lb/s", _POUND, "фунт/с"),
    defaults="g/s g/s lb/s",
)
DENSITY = define(
    "density",
    Unit("kg/m^3", 1, "кг/м³", "kg/m³"),
    Unit("g/cm^3", 1e3, "г/см³", "g/cm³"),
    Unit("lb/ft^3", _POUND / _FOOT**3, "фунт/фут³", "lb/ft³"),
    defaults="kg/m^3 kg/m^3 lb/ft^3",
)
KINEMATIC_VISCOSITY = define(
    "kinematic_viscosity",
    Unit("cSt", 1e-6, "сСт"),
    Unit("mm^2/s", 1e-6, "мм²/с", "mm²/s"),
    Unit("m^2/s", 1, "м²/с", "m²/s"),
)
DYNAMIC_VISCOSITY = define(
    "dynamic_viscosity",
    Unit("uPa*s", 1e-6, "мкПа·с", "µPa·s"),
    Unit("mPa*s", 1e-3, "мПа·с", "mPa·s"),
    Unit("Pa*s", 1, "Па·с", "Pa·s"),
    Unit("cP", 1e-3, "сП"),
)
ACCELERATION = define("acceleration", Unit("m/s^2", 1, "м/с²", "m/s²"))
GAS_CONSTANT = define("gas_constant", Unit("J/(kg*K)", 1, "Дж/(кг·К)", "J/(kg·K)"))
SPECIFIC_HEAT = define(
    "specific_heat",
    Unit("J/(kg*K)", 1, "Дж/(кг·К)", "J/(kg·K)"),
    Unit("kJ/(kg*K)", 1e3, "кДж/(кг·К)", "kJ/(kg·K)"),
)
_STRESSES = (
    Unit("MPa", 1e6, "МПа"),
    Unit("GPa", 1e9, "ГПа"),
    Unit("N/mm^2", 1e6, "Н/мм²", "N/mm²"),
    Unit("kgf/mm^2", GRAVITY * 1e6, "кгс/мм²", "kgf/mm²"),
    Unit("ksi", 1e3 * _LBF / _INCH**2, "ksi"),
)
STRESS = define("stress", *_STRESSES, defaults="MPa kgf/mm^2 ksi", si=PRESSURE.si)
MODULUS = define("modulus", *_STRESSES, defaults="GPa kgf/mm^2 ksi", si=PRESSURE.si)
EXPANSION = define("expansion", Unit("um/(m*K)", 1e-6, "мкм/(м·К)", "µm/(m·K)"), Unit("1/K", 1, "1/К"))
TEMPERATURE_RISE = define("temperature_rise", Unit("K", 1, "К"))
ROUGHNESS = define("roughness", _UM, si=_M)
