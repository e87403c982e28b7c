"""Where the methods come from, and the figures that the self-test recomputes."""

import math
from collections.abc import Callable, Iterator

from shaftworks.calculations.slot_seal.citations import SOURCES
from shaftworks.calculations.slot_seal.examples import CHOSEN_DESIGN, WORKED_EXAMPLE
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.calculations.slot_seal.solver import SOLVER
from shaftworks.core.calculation import PublishedFigure
from shaftworks.core.inputs.drafts import Draft, apply_changes
from shaftworks.core.inputs.entries import validate
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import GRAVITY
from shaftworks.engineering.oil import ASTM_D341
from shaftworks.numerics.roots import find_root

MEASURED_WATER_FLOW = 4634e-6


def method(seal: SealInputs) -> list[Text]:
    paragraphs = [
        Text(
            "The seal unit and its two flow balances follow {source}, "
            "on the experimental U358012VM torque converter. The feed leaves the circuit through "
            "two slots into a chamber, and from there through the drain and two more slots. The flow is "
            "steady, and heads are above the housing.",
            source=SOURCES["eruslankin"],
        )
    ]
    if seal.method == "network":
        paragraphs += [
            Text(
                "The flow network takes each slot at its own flow, in either direction, and the drain at its "
                "own discharge coefficient. Friction is λ = 96/Re up to a combined Reynolds number of 1000 "
                "and follows Hirs' turbulent law with shaft rotation from 3000, with a blend between."
            ),
            Text(
                "The turbulent law gives 8.5 % more flow than {source} measured in one "
                "water seal. No measurement supports the blend, the effect of eccentricity or the unit as a "
                "whole. Taylor vortices and the development of the flow along a short slot are left out.",
                source=SOURCES["kanki"],
            ),
        ]
    else:
        paragraphs += [
            _published_paragraph(seal),
            Text(
                "The source's misprints are corrected: the root for α takes the minus sign, and the turbine "
                "slot has the head H_c − H_k + Δh."
            ),
        ]
    if seal.fluid.source != "value":
        paragraphs.append(
            Text(
                "Viscosity follows {source} through two points, which holds above the oil's cloud point. "
                "The feed flow and the stator head are the same at every temperature.",
                source=SOURCES[ASTM_D341],
            )
        )
    return [*paragraphs, *_rating_paragraphs(seal)]


def _published_paragraph(seal: SealInputs) -> Text:
    if seal.published_coefficients == "own":
        return Text(
            "The source's general equations take λ = 64/Re at the whole feed flow, and give each slot and the "
            "drain its own discharge coefficient. "
            "The method holds only while 0 ≤ α ≤ 1, and it leaves out rotation and eccentricity."
        )
    return Text(
        "The published method takes λ = 64/Re at the whole feed flow. Both stage-1 slots have the "
        "discharge coefficient of the turbine slot. The stage-2 slots and the drain share one "
        "coefficient, for which the source gives no value; that of the stage-2 turbine slot is used. "
        "The method holds only while 0 ≤ α ≤ 1, and it leaves out rotation and eccentricity."
    )


def _rating_paragraphs(seal: SealInputs) -> Iterator[Text]:
    yield Text(
        "The rating is preliminary: it is textbook mechanics, and not part of the source. "
        "All the heat of shear and throttling stays in the oil, so each temperature rise is an upper bound."
    )
    if seal.is_coupled:
        yield Text("Each slot is solved with the viscosity at its own mean temperature.")
    if seal.has_fits:
        yield Text(
            "The fits are those of {source}. A slot is solved at the middle of its fit, "
            "and each requirement is checked at its worst combination of limits.",
            source=SOURCES["iso-286"],
        )
    if seal.thermal.has_growth:
        yield Text(
            "The shafts and the housing grow freely, each at one temperature, from sizes drawn at 20 °C."
        )
    if seal.relief_pressure is not None:
        yield Text(
            "The relief valve is ideal: it is shut below its setting, and holds that pressure at any flow."
        )


def water_seal_flow() -> float:
    """The flow for the seal of Kanki and Kawakami (1984), as quoted in github.com/trosny/bulk_flow."""
    density = 996.9
    slot = Slot(0.2, 0.5e-3, 0.2, 0.878e-3 / density, shaft_speed=2000 * math.pi / 30)
    return float(find_root(lambda flow: slot.head(flow)[0] - 0.98e6 / (density * GRAVITY), 0, 1))


def _value(draft: Draft, name: str) -> Callable[[], float]:
    return lambda: SOLVER.solve(validate(SealInputs, draft), Progress()).values[name]


# The source rounds Re up to 2200 and carries that on, hence the tolerances of its worked example.
PUBLISHED = (
    PublishedFigure(Text("Worked example: Reynolds number"), 2200, 0.04, _value(WORKED_EXAMPLE, "reynolds")),
    PublishedFigure(
        Text("Worked example: discharge coefficient"),
        0.535,
        0.005,
        _value(WORKED_EXAMPLE, "discharge_coefficient"),
    ),
    PublishedFigure(
        Text("Worked example: reference head, misprinted as 310 m"),
        322,
        0.002,
        _value(WORKED_EXAMPLE, "reference_head"),
    ),
    PublishedFigure(
        Text("Chosen design: drain fraction by the source's closed form"),
        18**2 / (8 * 100 * 0.2 + 18**2),
        1e-9,
        _value(apply_changes(CHOSEN_DESIGN, {"method": "published"}), "drain_share"),
    ),
    PublishedFigure(
        Text("Flow through the water seal of Kanki and Kawakami"), MEASURED_WATER_FLOW, 0.1, water_seal_flow
    ),
)
