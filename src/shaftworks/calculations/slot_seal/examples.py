"""The shipped projects."""

from shaftworks.calculations.slot_seal.inputs import EMPTY_WHEN_COLD
from shaftworks.core.calculation import Example
from shaftworks.core.cases.usual import UsualCase
from shaftworks.core.inputs.drafts import Draft, apply_changes
from shaftworks.core.text.wording import Text


def _slot(clearance: float, length: float) -> dict[str, str]:
    return {"diameter": "100 mm", "clearance": f"{clearance} mm", "length": f"{length} mm"}


CHOSEN_DESIGN = {
    "method": "network",
    "feed_flow": "120 L/min",
    "pump_speed": "1050 rpm",
    "pump_stage1": _slot(0.35, 4),
    "turbine_stage1": _slot(0.2, 8),
    "pump_stage2": _slot(0.2, 20),
    "turbine_stage2": _slot(0.2, 20),
    "drain": {"diameter": "18 mm"},
    "fluid": {"kinematic_viscosity": "6 cSt", "density": "850 kg/m^3"},
}
WORKED_EXAMPLE = apply_changes(
    CHOSEN_DESIGN,
    {"method": "published", "pump_stage1": _slot(0.15, 20), "turbine_stage1": _slot(0.15, 20)},
)
_OVER_THE_RANGE = apply_changes(
    CHOSEN_DESIGN,
    {
        "speed_ratio": 0.8,
        "reactor_source": "table",
        "reactor_table_speed": "1050 rpm",
        "reactor_table": {
            "columns": ["speed_ratio", "head [m]"],
            "rows": [[0, 10], [0.2, 8.2], [0.4, 5.6], [0.6, 2.4], [0.7, 0.9], [0.8, 0], [0.9, 0.5]],
        },
        "requirements": {
            "min_circuit_pressure": "0.14 MPa",
            "max_circuit_pressure": "0.2 MPa",
            "max_pressure_variation": "0.03 MPa",
            "max_leakage": "10 L/min",
            "min_clearance": "0.15 mm",
            "max_slot_length": "25 mm",
        },
        "sizing": {"max_drain_diameter": "22 mm"},
    },
)
_HOT_AND_COLD = apply_changes(
    _OVER_THE_RANGE,
    {
        "fluid": {
            "source": "iso-vg",
            "grade": 32,
            "temperature": "90 degC",
            "cold_temperature": "10 degC",
            "density": "870 kg/m^3",
            "density_temperature": "15 degC",
        },
        "requirements.max_cold_pressure": "1.3 MPa",
    },
)
_RATED = apply_changes(
    _OVER_THE_RANGE,
    {
        **{
            name: {"diameter": "100 mm", "fit": fit, "length": length, "runout": "0.05 mm"}
            for name, fit, length in (
                ("pump_stage1", "H9/a9", "4 mm"),
                ("turbine_stage1", "H9/b9", "10 mm"),
                ("pump_stage2", "H9/b9", "20 mm"),
                ("turbine_stage2", "H9/b9", "20 mm"),
            )
        },
        "fluid": {
            "source": "library",
            "oil": "ISO VG 32",
            "density": "870 kg/m^3",
            "temperature": "90 degC",
            "cold_temperature": "10 degC",
        },
        "relief_pressure": "1.2 MPa",
        "thermal": {
            "shaft_temperature": "100 degC",
            "housing_temperature": "80 degC",
            "shaft_material": "42CrMo4",
            "housing_material": "EN-GJS-500-7",
        },
        "requirements": {
            "min_circuit_pressure": "0.16 MPa",
            "max_circuit_pressure": "1.1 MPa",
            "max_cold_pressure": "1.3 MPa",
            "max_pressure_variation": "0.05 MPa",
            "max_leakage": "8 L/min",
            "max_oil_temperature": "115 degC",
            "min_clearance": "0.08 mm",
            "max_slot_length": "25 mm",
        },
    },
)
_LINKED = apply_changes(
    _RATED,
    {
        "feed_flow": "120 L/min",
        "feed_speed": "2050 rpm",
        "pump_speed": "2050 rpm",
        "speed_ratio": 0.7,
        "pump_stage1.fit": "H7/a8",
        "turbine_stage1.fit": "H7/b8",
        "pump_stage2.length": "15 mm",
        "turbine_stage2.length": "15 mm",
        "drain.diameter": "22 mm",
        "fluid": {
            "source": "library",
            "oil": "ISO VG 46",
            "density": "860 kg/m^3",
            "density_temperature": "80 degC",
            "temperature": "80 degC",
            "cold_temperature": "0 degC",
        },
        "reactor_table_speed": "2050 rpm",
        "reactor_table.rows": [[-0.5, 13], [0, 10], [0.2, 8.2], [0.4, 5.6], [0.6, 2.4], [0.8, 0], [1, 1]],
        "relief_pressure": "1.6 MPa",
        "requirements.min_circuit_pressure": "0.22 MPa",
        "requirements.max_circuit_pressure": "1.5 MPa",
        "requirements.max_cold_pressure": "1.7 MPa",
        "requirements.max_pressure_variation": "0.1 MPa",
    },
)


def _linked_case(
    point: str, name: Text, rpm: int, ratio: float, heat: str | None, others: Draft | None = None
) -> UsualCase:
    """As the link gives it, which a test confirms."""
    own = {"pump_speed": f"{rpm} rpm", "speed_ratio": ratio, "converter_heat": heat}
    oil = {"fluid.density": "860 kg/m^3", "fluid.density_temperature": "80 degC"}
    return UsualCase(name, {**own, **oil, **(others or {})}, point=point)


_COLD = {"fluid.temperature": "0 degC", "fluid.cold_temperature": "0 degC", **dict.fromkeys(EMPTY_WHEN_COLD)}
_LINKED_CASES = (
    _linked_case("stall", Text("Stall"), 1608, -0.5, None),
    _linked_case("rated", Text("Rated point"), 2050, 0.624, "13.8 kW"),
    _linked_case("duty", Text("Heaviest duty"), 1687, -0.05, "72.5 kW"),
    _linked_case("idle", Text("High idle"), 2250, 1.0, "0 kW"),
    _linked_case("cold", Text("Cold start"), 800, 1.0, None, _COLD),
)
STARTING_VALUES = {key: value for key, value in CHOSEN_DESIGN.items() if key != "method"}

EXAMPLES = (
    Example(
        "slot-seal-u358012vm",
        Text("U358012VM seal unit"),
        Text(
            "The slots, drain, feed and viscosity are those that Eruslankin, Eruslankina and Sova chose for "
            "the experimental converter. The stator table, the density and the requirements are "
            "illustrative."
        ),
        _OVER_THE_RANGE,
    ),
    Example(
        "slot-seal-worked-example",
        Text("Worked example of the published method"),
        Text(
            "Two equal stage-1 slots, as in the source, with stage 2 of its chosen design. The source rounds "
            "the Reynolds number to 2200 and prints a reference head of 310 m; its formulas give 322 m."
        ),
        WORKED_EXAMPLE,
    ),
    Example(
        "slot-seal-cold-start",
        Text("U358012VM seal, hot and cold oil"),
        Text(
            "The same seal on a typical ISO VG 32 oil, hot and at a cold start. The oil, the temperatures, "
            "the stator table and the requirements are illustrative."
        ),
        _HOT_AND_COLD,
    ),
    Example(
        "slot-seal-rated",
        Text("A seal in standard fits, fully rated"),
        Text(
            "A seal like the U358012VM's, with fits, runout, thermal growth, heat and a relief valve. "
            "All its data are illustrative."
        ),
        _RATED,
    ),
    Example(
        "slot-seal-linked",
        Text("A seal linked to its torque divider"),
        Text(
            "Its cases come from the example “Torque divider with rated gears and a duty cycle”. The heaviest duty "
            "sets the minimum pressure, and high idle the maximum. All data are illustrative."
        ),
        _LINKED,
        _LINKED_CASES,
        linked_to="transmission-rated",
    ),
)
