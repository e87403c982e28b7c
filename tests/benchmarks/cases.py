"""What operating cases cost: 20 and 200 of them in one solve, and five in an optimisation."""

from dataclasses import replace
from functools import partial

from measuring import median_seconds, show

import shaftworks
from shaftworks.calculations import calculation_for
from shaftworks.core.progress import Progress
from shaftworks.studies.kinds import STUDY_KINDS

# An example, the input that its cases move with its first and last value, the objective and four sizes.
TASKS = {
    "slot-seal-rated": (
        ("pump_speed", 900, 1100, "rpm"),
        "housing_leakage",
        [
            ("drain.diameter", "14 mm", "24 mm"),
            ("pump_stage1.length", "3 mm", "8 mm"),
            ("pump_stage2.length", "10 mm", "25 mm"),
            ("turbine_stage2.length", "10 mm", "25 mm"),
        ],
    ),
    "transmission-rated": (
        ("deductions.take_off_power", 1, 20, "kW"),
        "gear_mass",
        [
            ("gears.module", "2 mm", "5 mm"),
            ("gears.face_width", "20 mm", "60 mm"),
            ("converter.diameter", "320 mm", "380 mm"),
            ("reducer.ratio", 0.9, 1.2),
        ],
    ),
    "geokhod-rated": (
        ("cylinder.pressure", 15, 16, "MPa"),
        "sector_mass",
        [
            ("strength.crown_width", "50 mm", "100 mm"),
            ("layout.outer_diameter", "3200 mm", "3300 mm"),
            ("groove.depth", "60 mm", "78 mm"),
            ("groove.pin_diameter", "50 mm", "61 mm"),
        ],
    ),
    "brush-seal-aero-engine": (
        ("pressure_ratio", 2, 5, ""),
        "mass_flow",
        [
            ("fence_height", "1 mm", "2 mm"),
            ("pack_thickness", "1.2 mm", "2.5 mm"),
            ("wire_diameter", "0.06 mm", "0.1 mm"),
            ("lay_angle", "40 deg", "55 deg"),
        ],
    ),
}


def with_cases(project, count, path, first, last, unit):
    values = (first + (last - first) * n / (count - 1) for n in range(count))
    return replace(project, cases=tuple({"name": f"{x:g}", "set": {path: f"{x:g} {unit}"}} for x in values))


def optimise(calculation, project, objective, ranges):
    vary = [dict(zip(("path", "from", "to"), row, strict=True)) for row in ranges]
    study = {"type": "optimise", "vary": vary, "objectives": [{"sense": "minimise", "result": objective}]}
    kind = STUDY_KINDS["optimise"]
    assert kind.run(kind.plan(calculation, project, study), Progress()).passes


def main():
    for name, (moved, objective, ranges) in TASKS.items():
        calculation = calculation_for(name.removesuffix("-rated").removesuffix("-aero-engine"))
        project = next(each for each in calculation.examples if each.name == name).project(calculation.kind)
        few, many = (
            median_seconds(partial(shaftworks.solve, with_cases(project, n, *moved))) for n in (20, 200)
        )
        show(f"{name}: 20 cases", 1000 * few, "ms", at_most=100)
        show(f"{name}: 200 cases, over 20", many / few, "times", at_most=10)
        work = partial(optimise, calculation, with_cases(project, 5, *moved), objective, ranges)
        show(f"{name}: four inputs optimised over five cases", median_seconds(work, 1), "s", at_most=5)


if __name__ == "__main__":
    main()
