"""The requirements with their margins, the ranges of the methods, and what stays unchecked."""

from collections.abc import Iterator, Mapping

import numpy as np

from shaftworks.calculations.brush_seal.conversion import accuracy_of, contact_field, pressure_field
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.model import bristles, practice
from shaftworks.calculations.brush_seal.model.ranking import UNLIKE
from shaftworks.calculations.brush_seal.model.resistance import CONTACT_SEAL
from shaftworks.calculations.brush_seal.model.seal import POSSIBLE_PACK
from shaftworks.calculations.brush_seal.outputs import OUTPUT
from shaftworks.calculations.brush_seal.state import BrushSealResult, BrushSealState
from shaftworks.core.formulas import Range
from shaftworks.core.results.result import Check, RangeFlag, Unchecked
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import CLEARANCE, MASS_FLOW, STRESS
from shaftworks.core.values import Values

# A seal with less weight than this in a blend earns no warning of its own.
NOTABLE_WEIGHT = 0.2

_STRESS_CHECKS = (
    ("wire-stress", "wire_stress", "fence_height"),
    ("root-stress", "root_stress", "bristle_length"),
)


def checks(inputs: BrushSeal, values: Mapping[str, Values], state: BrushSealState) -> list[Check[Values]]:
    found: list[Check[Values]] = []
    if (limit := inputs.max_leakage) is not None:
        label, error = Text("Gas leakage"), accuracy_of(inputs).factor - 1
        found.append(
            Check(
                "leakage", label, values["mass_flow"], "≤", limit, MASS_FLOW, "max_leakage", uncertainty=error
            )
        )
    for code, name, field in _STRESS_CHECKS:
        if name in values and "allowed_stress" in values:
            found.append(
                Check(code, OUTPUT[name].label, values[name], "≤", values["allowed_stress"], STRESS, field)
            )
    if inputs.rotor_excursion is not None:
        fence, front = inputs.fence_height, inputs.front_plate_gap
        # A shaft that just reaches a plate fails.
        room = (fence if front is None else np.minimum(fence, front)) * (1 - 1e-9)
        label = Text("Rotor excursion against the plates")
        found.append(Check("excursion", label, inputs.rotor_excursion, "≤", room, CLEARANCE, "fence_height"))
    return found


def _reference_flags(inputs: BrushSeal, state: BrushSealState) -> Iterator[RangeFlag]:
    seal, reference, pressure = state.seal, state.reference, pressure_field(inputs)
    outside = sum(weight for _, weight in state.weights_outside_fit)
    yield RangeFlag("outside-fit", outside >= NOTABLE_WEIGHT, pressure)
    yield RangeFlag.of("unlike-reference", Range("d", maximum=UNLIKE), state.distance, "reference_seal")
    measured = practice.unranked_sizes(reference.seal)
    for field, size in practice.unranked_sizes(seal).items():
        usual = practice.USUAL_SIZES[field]
        yield RangeFlag(
            "untested-size", practice.is_unusual(size, usual, measured[field]), field, usual, size
        )
    is_untested = practice.is_untested_drop(seal, state.most_stressed.point.drop, reference.tested_drops)
    yield RangeFlag("untested-drop", is_untested, pressure)


def range_flags(
    inputs: BrushSeal, values: Mapping[str, Values], state: BrushSealState
) -> Iterator[RangeFlag]:
    seal, last = state.seal, state.last
    yield RangeFlag("real-gas", bool(state.gas_doubts), "gas")
    if "interference" in values:
        travel = bristles.tip_travel(values["interference"], seal.lay_angle) / seal.bristle_length
        yield RangeFlag.of("large-deflection", bristles.SMALL_DEFLECTION, travel, contact_field(inputs))
    if state.uses_reference:
        yield from _reference_flags(inputs, state)
    if last.pack and not last.pack.is_calibrated:
        yield RangeFlag.of("thin-working-pack", POSSIBLE_PACK, values["thickness_ratio"], "working_thickness")
    if last.axial:
        yield RangeFlag.of("not-a-contact-seal", CONTACT_SEAL, seal.clearance, "clearance")
    if last.field and not last.cfd:
        limit = practice.max_compared_gap(last.field.section.thickness) * (1 + 1e-9)
        widest = max(stage.gap for stage in state.stages)
        yield RangeFlag.of("wide-gap", Range("h", maximum=limit), widest, "working_clearance")


def unchecked(inputs: BrushSeal, result: BrushSealResult) -> Iterator[Unchecked]:
    values = result.values
    if inputs.max_leakage is None:
        yield Unchecked("leakage", Text("Gas leakage: no limit is given"), "max_leakage")
    if "allowed_stress" not in values:
        message = Text("Bristle stress: the alloy has no data at this temperature")
        yield Unchecked("wire-stress", message, "wire.allowed_stress")
    elif "interference" in values and "root_stress" not in values:
        yield Unchecked(
            "root-stress", Text("Stress at the bristles' roots: the modulus is unknown"), "wire.modulus"
        )
    if inputs.rotor_excursion is None:
        message = Text("The shaft touching the plates or overbending the bristles")
        yield Unchecked("excursion", message, "rotor_excursion")
    if "surface_speed" not in values:
        yield Unchecked("surface-speed", Text("Surface speed and frictional heat"), "shaft_speed")
    if inputs.gas == "custom":
        yield Unchecked("gas-state", Text("Whether your own gas is ideal, and stays a gas"), "gas")
    yield Unchecked("wear", Text("Wear of the bristles and the shaft, and the leakage that it adds"))
    yield Unchecked("fatigue", Text("Fatigue, flutter and creep of the bristles"))
    yield Unchecked("plates", Text("Strength of the backing plate and of the bristles' fixing"))
