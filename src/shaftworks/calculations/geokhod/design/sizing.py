"""Cylinder, pin, groove and crown from the required torque, in standard bores and preferred sizes."""

import math
from collections.abc import Iterator, Sequence
from itertools import compress, product

import numpy as np

from shaftworks.calculations.geokhod.conversion.materials import allowed_bearing, ring_steel
from shaftworks.calculations.geokhod.design.advice import filling_travel
from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.model import proportions, strength
from shaftworks.calculations.geokhod.model.cylinder import Hydraulics
from shaftworks.calculations.geokhod.model.proportions import round_up
from shaftworks.calculations.geokhod.model.ring import Ring
from shaftworks.calculations.geokhod.outputs import OUTPUT
from shaftworks.calculations.geokhod.solver import SOLVER
from shaftworks.calculations.geokhod.state import RingState
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import is_typed
from shaftworks.core.offers.judge import Judge, Offer
from shaftworks.core.offers.sizing import Shortlist, Sizing
from shaftworks.core.text.wording import Text
from shaftworks.engineering.preferred import CYLINDER_BORES, NORMAL_SIZES, ROD_DIAMETERS, next_up

_Judge = Judge[GeokhodInputs, RingState]

_BORES_TRIED, _PINS_TRIED = 3, 3
# Usual cylinders have no thinner rod, and a fork needs about this much crown.
_ROD_TO_BORE, _WIDTH_TO_PIN = 0.44, 1.0
# They are emptied, so that they follow the new sizes.
_FOLLOWING = (
    "cylinder.barrel_diameter",
    "groove.back_angle",
    "reverse.bore",
    "reverse.stroke",
    "reverse.stop_diameter",
)
# While the pin is sought, the groove and the ring follow it.
_AROUND_PIN = (
    "groove.seat_diameter",
    "groove.depth",
    "groove.ramp_width",
    "groove.pin_lift",
    "layout.outer_diameter",
)
_SIZED = (
    "cylinder.bore",
    "cylinder.rod_diameter",
    "groove.pin_diameter",
    "groove.seat_diameter",
    "groove.depth",
    "groove.ramp_width",
    "groove.ramp_angle",
    "groove.pin_lift",
    "strength.crown_width",
)
_OUTER_DIAMETER = "layout.outer_diameter"
_SHOWN = ("least_torque_reverse", "needed_holding_force", "needed_seating_force", "sector_mass")


def size_for_torque(judge: _Judge) -> Shortlist[RingState]:
    """One design for each of the smallest bores that give the required torque."""
    if judge.inputs.cylinder.required_torque is None:
        message = Text(
            "Enter the required ring torque to size the cylinder, the pin, the groove and the crown."
        )
        raise InputError(message, "cylinder.required_torque")
    cylinders = _cylinders(judge)[:_BORES_TRIED]
    offers = _size_parts(judge, cylinders, judge.result.state.ring, {})
    for travel in _fuller_travels(judge):
        if not offers and (moved := judge.limit_to_cases(()).solve(travel)):
            offers = _size_parts(judge, cylinders, moved.result.state.ring, travel)
    title = Text("Sizes for the required torque")
    if offers or judge.out_of_range:
        outputs = [OUTPUT[name] for name in _SHOWN if name in (offers or judge.out_of_range)[0].result.values]
        return Shortlist(
            title, offers, outputs, sized=_SIZED, caption=_describe_scope(judge) if offers else ""
        )
    reason = Text("The grooves that this torque needs do not fit the ring.")
    if not cylinders:
        reason = Text(
            "No standard cylinder gives the required torque at this pressure without overloading its rod."
        )
        if judge.result.cases:
            reason = Text(
                "No standard cylinder gives the required torque in every case without overloading its rod."
            )
    return Shortlist(title, [], [], reasons=[] if judge.obstacles else [reason])


def _describe_scope(judge: _Judge) -> Text:
    if judge.result.cases:
        return Text("Each offer passes every check in every case, with the present materials.")
    return Text("Each offer passes every check at the present pressure and with the present materials.")


def _size_parts(
    judge: _Judge, cylinders: Sequence[Hydraulics], ring: Ring, travel: Draft
) -> list[Offer[RingState]]:
    """`ring` is the present one after the changes `travel`."""

    def candidates(cylinder: Hydraulics) -> Iterator[Draft]:
        for sizes in _grooves(judge, cylinder, ring):
            for candidate in _keep_typed_sizes(judge.inputs, {**travel, **sizes}):
                yield _add_reverse_cylinder(judge, candidate)

    found = (judge.first_passing(candidates(cylinder), beyond_error=True) for cylinder in cylinders)
    return [offer for offer in found if offer]


def _fuller_travels(judge: _Judge) -> Iterator[Draft]:
    """In whole millimetres, those that fill the pitch of this groove count and of the next, the nearer first.

    They leave the least for the ramps to take up.
    """
    ring = judge.result.state.ring
    present = ring.linkage.stroke if ring.linkage else ring.travel
    sizes = (filling_travel(ring, math.tau / count) for count in (ring.count, ring.count + ring.count_step))
    rounded = (math.floor(size * 1000) / 1000 for size in sizes if math.isfinite(size))
    for size in sorted(rounded, key=lambda size: abs(size - present)):
        if not math.isclose(size, present):
            yield {judge.inputs.travel_field: size}


def _keep_typed_sizes(inputs: GeokhodInputs, candidate: Draft) -> Iterator[Draft]:
    """First with all that the user has typed beside the sized parts, then with less and less of it."""
    typed = {path for path in (*_FOLLOWING, _OUTER_DIAMETER) if is_typed(inputs, path)}
    for kept in dict.fromkeys(
        map(frozenset, (typed, typed & {_OUTER_DIAMETER}, typed - {_OUTER_DIAMETER}, ()))
    ):
        yield {path: size for path, size in candidate.items() if path not in kept}


def _pressures(judge: _Judge) -> list[float]:
    points = [judge.result, *(each.result for each in judge.result.cases if each.result)]
    return [each.state.ring.hydraulics.pressure for each in points]


def _add_reverse_cylinder(judge: _Judge, candidate: Draft) -> Draft:
    """The program derives it for the main point. But the lowest pressure sets its bore, and the highest its stop."""
    pressures = _pressures(judge)
    if judge.result.state.reverser is None or min(pressures) == max(pressures):
        return candidate
    for path, pressure in (("reverse.bore", min(pressures)), ("reverse.stop_diameter", max(pressures))):
        trial = judge.limit_to_cases(()).solve({**candidate, "cylinder.pressure": pressure})
        if trial and path in trial.result.chosen:
            candidate = {**candidate, path: trial.result.chosen[path]}
    return candidate


def _screen_sizes(
    judge: _Judge,
    paths: Sequence[str],
    rows: Sequence[tuple[float, float]],
    shared: Draft,
    codes: Sequence[str],
) -> list[tuple[float, float]]:
    """The rows of sizes that pass their own part's checks beyond the error, while the other parts are unsized."""
    batch = judge.solve_many(dict(zip(paths, np.transpose(rows), strict=True)), shared)
    if batch is None:
        return []
    passes = batch.solved
    for code in batch.passed.keys() & set(codes):
        passes = passes & batch.passed[code] & np.logical_not(batch.within_error.get(code, False))
    return list(compress(rows, passes))


def _cylinder_changes(cylinder: Hydraulics) -> dict[str, float | None]:
    return dict.fromkeys(_FOLLOWING) | {
        "cylinder.bore": cylinder.bore,
        "cylinder.rod_diameter": cylinder.rod_diameter,
    }


def _cylinders(judge: _Judge) -> list[Hydraulics]:
    """Each bore that gives the torque, with its thinnest sound rod, at the highest pressure that it meets."""
    pairs = [
        (bore, rod)
        for bore, rod in product(CYLINDER_BORES, ROD_DIAMETERS)
        if _ROD_TO_BORE * bore <= rod < bore
    ]
    paths, codes = ("cylinder.bore", "cylinder.rod_diameter"), ("torque", "rod-stress", "buckling")
    thinnest: dict[float, float] = {}
    for bore, rod in _screen_sizes(judge, paths, pairs, dict.fromkeys(_FOLLOWING), codes):
        thinnest.setdefault(bore, rod)
    return [Hydraulics(bore, rod, max(_pressures(judge))) for bore, rod in thinnest.items()]


def _pins(judge: _Judge, cylinder: Hydraulics) -> list[tuple[float, float]]:
    """Each pin that is strong enough, with its crown width."""
    area = cylinder.push / float(allowed_bearing(judge.inputs))
    pairs = [(pin, next_up(max(_WIDTH_TO_PIN * pin, area / pin))) for pin in NORMAL_SIZES]
    shared = dict.fromkeys(_AROUND_PIN) | _cylinder_changes(cylinder)
    paths = ("groove.pin_diameter", "strength.crown_width")
    return _screen_sizes(judge, paths, pairs, shared, ("pin-shear", "pin-bending"))


def _grooves(judge: _Judge, cylinder: Hydraulics, ring: Ring) -> Iterator[Draft]:
    flank, allowed = (
        ring.flank_force(cylinder.push, ring.arms[1]),
        float(ring_steel(judge.inputs).allowed_stress),
    )
    # Steeper ramps take less force to seat a pin; a swinging pin needs flatter and wider ones.
    angles = dict.fromkeys(
        [ring.groove.ramp_angle, *map(math.radians, (45, 50, 55, 60) if ring.swings else (30, 20, 15))]
    )
    widenings = (0, 0.3, 0.6) if ring.swings else (0,)
    for (pin, width), widening, angle in product(_pins(judge, cylinder)[:_PINS_TRIED], widenings, angles):
        seat = round_up(proportions.SEAT_TO_PIN * pin, pin)
        ramp = next_up(max(proportions.RAMP_RESERVE * ring.arc_for_ramps / 2, pin / 5) + widening * pin)
        depth = next_up(proportions.depth(pin, seat, ramp, angle))
        if math.isnan(depth):  # beyond the preferred sizes
            continue
        wall = max(strength.needed_wall(flank, seat, width, allowed), proportions.MIN_WALL_TO_PIN * pin)
        yield _cylinder_changes(cylinder) | {
            "groove.pin_diameter": pin,
            "groove.seat_diameter": seat,
            "groove.depth": depth,
            "groove.ramp_width": ramp,
            "groove.ramp_angle": angle,
            "groove.pin_lift": round_up(depth + pin / 10, pin),
            "strength.crown_width": width,
            _OUTER_DIAMETER: round_up(ring.diameter + seat + 2 * wall, 10 * pin),
        }


SIZING = Sizing(SOLVER, lambda inputs: [size_for_torque])
