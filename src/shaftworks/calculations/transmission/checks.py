"""Requirements with margins, for one design or an array of them, and what stays unchecked."""

from collections.abc import Iterator, Mapping

import numpy as np

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.inputs.rating import Gears
from shaftworks.calculations.transmission.model import gears as mesh
from shaftworks.calculations.transmission.model.loads import LIFE_FORMULA_LOADS
from shaftworks.calculations.transmission.model.matching import SIMILAR_SIZES
from shaftworks.calculations.transmission.model.schemes import USUAL_PLANETARY_RATIOS
from shaftworks.calculations.transmission.state import TransmissionResult, TransmissionState
from shaftworks.core.results.result import Check, RangeFlag, Unchecked
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import LENGTH, LIFE, NUMBER, POWER, SHAFT_SPEED, STRESS
from shaftworks.core.values import Values

# The engine may be pulled down to this fraction of the speed of peak torque, unless a limit is entered.
MINIMUM_FRACTION_OF_PEAK_SPEED = 0.9
GEAR_CHECKS = (
    "internal-mesh",
    "sun-contact",
    "ring-contact",
    "sun-bending",
    "satellite-bending",
    "face-width",
)


def _mesh_check(gears: Gears) -> Check[Values]:
    _, planet, ring = gears.teeth
    label, fewest = Text("Planet teeth that clear the ring gear"), ring * mesh.minimum_planet_fraction(ring)
    return Check("internal-mesh", label, np.asarray(planet, float), "≥", fewest, NUMBER, "gears.ring_teeth")


def _tooth_checks(gears: Gears, values: Mapping[str, Values]) -> Iterator[Check[Values]]:
    for code, label, allowed in (
        ("sun-contact", Text("Contact, sun and planet"), "contact"),
        ("ring-contact", Text("Contact, planet and ring gear"), "contact"),
        ("sun-bending", Text("Bending of the sun's teeth"), "bending"),
        ("satellite-bending", Text("Bending of the planets' teeth"), "satellite_bending"),
    ):
        stress, limit = values[f"{code.replace('-', '_')}_stress"], values[f"allowed_{allowed}_stress"]
        error = mesh.CONTACT_UNCERTAINTY if allowed == "contact" else 0.0
        yield Check(code, label, stress, "≤", limit, STRESS, "gears.module", uncertainty=error)
    assert gears.module is not None and gears.face_width is not None
    width, widest = gears.face_width, mesh.widest_face(gears.module, *gears.teeth[:2])
    label = Text("Face width within the smallest diameter")
    yield Check("face-width", label, width, "≤", widest, LENGTH, "gears.face_width")


def checks(
    inputs: TransmissionInputs, values: Mapping[str, Values], state: TransmissionState
) -> list[Check[Values]]:
    required = inputs.requirements
    slowest: Values | None = required.engine_speed
    if slowest is None:
        slowest = MINIMUM_FRACTION_OF_PEAK_SPEED * state.drive.engine.peak_speeds[0]
    listed: list[Check[Values]] = [
        Check(name, label, values[name], "≤", required.satellite_speed, SHAFT_SPEED, inputs.ratio_field)
        for name, label in (
            ("satellite_speed", Text("Planets, output held")),
            ("running_satellite_speed", Text("Planets under load")),
        )
        if name in values
    ]
    label, lowest = Text("Minimum engine speed"), values["lowest_engine_speed"]
    listed.append(Check("engine_speed", label, lowest, "≥", slowest, SHAFT_SPEED, "converter.diameter"))
    if inputs.has_teeth:
        listed.append(_mesh_check(inputs.gears))
    if inputs.is_rated:
        listed += _tooth_checks(inputs.gears, values)
    if "bearing_life" in values and required.bearing_life is not None:
        label, life = Text("Life of the planet bearings"), values["bearing_life"]
        listed.append(
            Check("bearing-life", label, life, "≥", required.bearing_life, LIFE, "gears.bearing_capacity")
        )
    if "mean_heat" in values and required.cooler_capacity is not None:
        label, heat = Text("Mean heat rejection"), values["mean_heat"]
        listed.append(Check("cooling", label, heat, "≤", required.cooler_capacity, POWER, "duty"))
    return listed


def range_flags(
    inputs: TransmissionInputs, values: Mapping[str, Values], state: TransmissionState
) -> Iterator[RangeFlag]:
    drive, gears = state.drive, inputs.gears
    if inputs.scheme:
        yield RangeFlag.of(
            "planetary-ratio-unusual", USUAL_PLANETARY_RATIOS, drive.layout.k, inputs.ratio_field
        )
    if inputs.match == "diameter" and not drive.layout.converter.is_lambda:
        scale = drive.diameter / state.entered.diameter
        yield RangeFlag.of("scaled-far", SIMILAR_SIZES, scale, "converter.diameter")
    if inputs.has_teeth:
        yield RangeFlag.of("undercut", mesh.WITHOUT_UNDERCUT, np.minimum(*gears.teeth[:2]), "gears.sun_teeth")
    if "pitch_line_speed" in values:
        yield RangeFlag.of(
            "pitch-line-speed", mesh.PITCH_LINE_SPEEDS, values["pitch_line_speed"], "gears.module"
        )
    if state.pins and gears.bearing_capacity is not None:
        load = values["max_bearing_load"] / gears.bearing_capacity
        yield RangeFlag.of("bearing-overloaded", LIFE_FORMULA_LOADS, load, "gears.bearing_capacity")


def unchecked(inputs: TransmissionInputs, result: TransmissionResult) -> Iterator[Unchecked]:
    gears, required, duty = inputs.gears, inputs.requirements, "" if inputs.duty else "duty"
    if inputs.scheme:
        if empty := gears.first_empty():
            yield Unchecked("tooth-strength", Text("Contact and bending strength of the teeth"), empty)
        life = "" if required.bearing_life else "requirements.bearing_life"
        if empty := gears.first_empty("bearing_capacity") or duty or life:
            yield Unchecked("bearing-life", Text("Life of the planet bearings"), empty)
    if empty := duty or ("" if required.cooler_capacity else "requirements.cooler_capacity"):
        yield Unchecked("cooling", Text("Whether the cooler takes the heat"), empty)
    if inputs.scheme:
        yield Unchecked("gear-bodies", Text("Rims, pins, carrier and ring tooth bending"))
        yield Unchecked("wear", Text("Tooth wear, scuffing and shocks"))
    yield Unchecked("shafts", Text("Shaft fatigue and vibration"))
    yield Unchecked("converter", Text("Converter cavitation and strength"))
