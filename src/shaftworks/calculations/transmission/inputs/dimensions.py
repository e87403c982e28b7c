"""Kinds of quantity that only the transmission has."""

from shaftworks.core.units.dimensions import MASS, POWER, SHAFT_SPEED, TORQUE, Unit, define

RPM = SHAFT_SPEED.unit("rpm").factor
_LBF_FT = TORQUE.unit("lbf*ft").factor
_POUND = MASS.unit("lb").factor

# λ is kept in min²/m inside the program too: a bare `lambda` column means that unit.
LAMBDA = define(
    "torque_coefficient",
    Unit("ppm*min^2/m", 1e-6, "10⁻⁶ мин²/м", "10⁻⁶ min²/m"),
    Unit("min^2/m", 1, "мин²/м", "min²/m"),
)
C_FACTOR = define(
    "c_factor",
    Unit("N*m/rpm^2", RPM**-2, "Н·м/(об/мин)²", "N·m/rpm²"),
    Unit("lbf*ft/rpm^2", _LBF_FT / RPM**2, "фунт-сила·фут/(об/мин)²", "lbf·ft/rpm²"),
    Unit("N*m/(rad/s)^2", 1, "Н·м/(рад/с)²", "N·m/(rad/s)²"),
    defaults="N*m/rpm^2 N*m/rpm^2 lbf*ft/rpm^2",
)
K_FACTOR = define(
    "k_factor",
    Unit("rpm/(N*m)^0.5", RPM, "(об/мин)/√(Н·м)", "rpm/√(N·m)"),
    Unit("rad/s/(N*m)^0.5", 1, "(рад/с)/√(Н·м)", "(rad/s)/√(N·m)"),
    Unit("rpm/(lbf*ft)^0.5", RPM / _LBF_FT**0.5, "(об/мин)/√(фунт-сила·фут)", "rpm/√(lbf·ft)"),
    defaults="rpm/(N*m)^0.5 rpm/(N*m)^0.5 rpm/(lbf*ft)^0.5",
)
FUEL_FLOW = define(
    "fuel_flow",
    Unit("kg/h", 1 / 3600, "кг/ч"),
    Unit("g/h", 1e-3 / 3600, "г/ч"),
    Unit("lb/h", _POUND / 3600, "фунт/ч"),
    Unit("kg/s", 1, "кг/с"),
    defaults="kg/h kg/h lb/h",
)
SPECIFIC_FUEL = define(
    "specific_fuel",
    Unit("g/(kW*h)", 1e-6 / 3600, "г/(кВт·ч)", "g/(kW·h)"),
    Unit(
        "g/(metric_horsepower*h)",
        1e-3 / 3600 / POWER.unit("metric_horsepower").factor,
        "г/(л.с.·ч)",
        "g/(PS·h)",
    ),
    Unit("lb/(hp*h)", _POUND / 3600 / POWER.unit("hp").factor, "фунт/(hp·ч)", "lb/(hp·h)"),
    defaults="g/(kW*h) g/(metric_horsepower*h) lb/(hp*h)",
    si=Unit("kg/J", 1, "кг/Дж"),
)
ROOT_OF_STRESS = define(
    "root_of_stress", Unit("MPa^0.5", 1e3, "√МПа", "√MPa"), Unit("Pa^0.5", 1, "√Па", "√Pa")
)
