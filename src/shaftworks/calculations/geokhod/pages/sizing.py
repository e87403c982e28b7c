"""Designs sized by strength from the required torque, each applied in one step."""

import math

from shaftworks.calculations.geokhod.design.sizing import Sizing, sized
from shaftworks.calculations.geokhod.design.trial import QUANTITIES, spelled
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.solver.rating import needed_pin_force
from shaftworks.core.figures.figure import Column, Figure, Note, Table
from shaftworks.core.inputs.entries import value_at
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import FORCE, LARGE_TORQUE, MASS

_SHOWN = (
    "cylinder.bore",
    "cylinder.rod_diameter",
    "groove.pin_diameter",
    "groove.seat_diameter",
    "groove.depth",
    "groove.ramp_width",
    "groove.ramp_angle",
    "groove.pin_lift",
    "strength.crown_width",
    "layout.outer_diameter",
)


def build(inputs: GeokhodInputs, result: Result, progress: Progress) -> list[Figure]:
    if inputs.cylinder.required_torque is None:
        return [
            Note(
                Text(
                    "Enter the required ring torque to size the cylinder, the pin, the groove and the crown."
                )
            )
        ]
    sizing = sized(inputs, result.state.ring, progress)
    return [_table(inputs, sizing), _legend()] if sizing.offers else [Note(_why_none(sizing))]


def _legend() -> Table:
    meanings = {QUANTITIES[path].symbol: QUANTITIES[path].label for path in _SHOWN} | {
        Notation("T_rev"): Text("Minimum torque, reverse"),
        Notation("F_h"): Text("Force needed to seat and hold a pin"),
        "m": Text("Mass of a sector"),
    }
    columns = [
        Column(Text("Symbol"), list(meanings)),
        Column(Text("Quantity"), list(meanings.values())),
    ]
    return Table(Text("Symbols"), columns)


def _why_none(sizing: Sizing) -> Text:
    if not sizing.has_cylinder:
        return Text(
            "No standard cylinder gives the required torque at this pressure without overloading its rod."
        )
    if not sizing.obstacles:
        return Text("The grooves that this torque needs do not fit the ring.")
    checks = tuple(label for label, _ in sizing.obstacles.most_common(3))
    return Text(
        "No standard size passes. Most often these checks fail, or pass too narrowly: {checks}.",
        checks=checks,
    )


def _table(inputs: GeokhodInputs, sizing: Sizing) -> Table:
    offers, values = sizing.offers, [trial.found.values for trial in sizing.offers]
    columns = [
        Column(QUANTITIES[path].symbol, [trial.changes[path] for trial in offers], QUANTITIES[path].dimension)
        for path in _SHOWN
    ]
    columns += [
        Column(Notation("T_rev"), [each["least_torque_reverse"] for each in values], LARGE_TORQUE, 3),
        Column(Notation("F_h"), [needed_pin_force(each) for each in values], FORCE, 3),
        Column("m", [each["sector_mass"] for each in values], MASS, 3),
    ]
    is_present = [
        all(math.isclose(value_at(inputs, path) or 0, trial.changes[path]) for path in _SHOWN)
        for trial in offers
    ]
    return Table(
        Text("Sizes for the required torque"),
        columns,
        caption=Text("Each row passes every check at the present pressure and with the present materials."),
        offers=[spelled(trial.changes) for trial in offers],
        current=is_present.index(True) if any(is_present) else None,
    )
