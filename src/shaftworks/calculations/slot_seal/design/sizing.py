"""The slots and the drain with minimum leakage, in exact clearances and in standard fits, or why there are none."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from shaftworks.calculations.slot_seal.design.conflicts import describe_conflicts, near_misses
from shaftworks.calculations.slot_seal.design.manufacturable import (
    FIRST_STAGE,
    SECOND_STAGE,
    CandidateGrid,
    FitGrid,
    stated_bounds,
)
from shaftworks.calculations.slot_seal.design.pairing import Pairing
from shaftworks.calculations.slot_seal.design.proposals import (
    Proposals,
    SealJudge,
    SealOffer,
    forecast_cases,
    overheats,
)
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.outputs import OUTPUT, worst_name
from shaftworks.calculations.slot_seal.solver import SOLVER
from shaftworks.calculations.slot_seal.state import SlotSealState
from shaftworks.core.inputs.entries import with_values
from shaftworks.core.offers.sizing import Shortlist, Sizing
from shaftworks.core.results.result import Output
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import CLEARANCE, LENGTH

_SIZED = {each for path in (*FIRST_STAGE, *SECOND_STAGE) for each in (path, path.replace("clearance", "fit"))}


def _pair_stages(judge: SealJudge, grid: type[CandidateGrid], bounds: dict[str, float]) -> Pairing:
    """`bounds` take the place of those entered."""
    seal = with_values(judge.inputs, bounds)
    pairing = Pairing(seal, judge.result.own_checks, grid(seal, stated_bounds(seal)), judge.progress)
    forecast_cases(judge, pairing, bounds)
    return pairing


def _remedies(judge: SealJudge, grid: type[CandidateGrid]) -> Iterator[Text]:
    """The bounds whose loosening, each alone, lets a design pass."""
    bounds = stated_bounds(judge.inputs)
    gap, length, drain = bounds.min_clearance / 2, bounds.max_length * 2, bounds.max_drain * 2
    for remedy, looser in (
        (
            Text("a minimum clearance of {size}", size=Amount(gap, CLEARANCE)),
            {"requirements.min_clearance": gap},
        ),
        (
            Text("a maximum slot length of {size}", size=Amount(length, LENGTH)),
            {"requirements.max_slot_length": length},
        ),
        (
            Text("a maximum drain diameter of {size}", size=Amount(drain, LENGTH)),
            {"sizing.max_drain_diameter": drain},
        ),
    ):
        if any(Proposals(judge, _pair_stages(judge, grid, looser), looser).offers()):
            yield remedy


def _reasons(judge: SealJudge, grid: type[CandidateGrid], pairing: Pairing) -> Iterator[Text]:
    yield from list(describe_conflicts(pairing)) or [
        Text("Every design within the bounds overheats or has no answer by this method.")
    ]
    if remedies := tuple(_remedies(judge, grid)):
        yield Text(
            "Any one of these looser bounds lets every requirement be met: {remedies}.", remedies=remedies
        )
    else:
        yield Text("Halving the minimum clearance, or doubling the slot length or the drain, is not enough.")


def _describe_scope(seal: SealInputs, in_fits: bool, count: int) -> Text:
    bounds, steps = stated_bounds(seal), seal.sizing
    minimum, step = Amount(bounds.min_clearance, CLEARANCE), Amount(steps.clearance_step, CLEARANCE)
    return Text(
        "Bounds of the search: {clearances}, lengths from {shortest} to {longest} in steps of {length_step}, "
        "drains up to {drain} in steps of {drain_step}. Nothing that overheats is offered. Designs compared: {count}.",
        clearances=Text("fits with clearances from {minimum}", minimum=minimum)
        if in_fits
        else Text("clearances from {minimum} in steps of {step}", minimum=minimum, step=step),
        shortest=Amount(bounds.min_length, LENGTH),
        longest=Amount(bounds.max_length, LENGTH),
        length_step=Amount(steps.length_step, LENGTH),
        drain=Amount(bounds.max_drain, LENGTH),
        drain_step=Amount(steps.drain_step, LENGTH),
        count=f"{count:,}".replace(",", "\N{NO-BREAK SPACE}"),
    )


def _shown_outputs(seal: SealInputs, in_fits: bool) -> list[Output]:
    names = ["max_housing_leakage", "min_circuit_pressure", "max_circuit_pressure", "pressure_variation"]
    names += ["max_cold_pressure"] if seal.has_cold_start else []
    return [OUTPUT[f"worst_{name}" if in_fits else name] for name in names]


def _leakage(offer: SealOffer) -> float:
    """Rounded, so that equal second stages keep the order of their objectives."""
    values = offer.result.values
    return float(f"{values[worst_name('max_housing_leakage', values)]:.6g}")


def _size_seal(judge: SealJudge, title: Text, grid: type[CandidateGrid]) -> Shortlist[SlotSealState]:
    seal, pairing, in_fits = judge.inputs, _pair_stages(judge, grid, {}), grid is FitGrid
    offers = sorted(Proposals(judge, pairing, {}).offers(), key=_leakage)
    caption = _describe_scope(seal, in_fits, pairing.misses.size)
    shortlist = Shortlist(title, offers, _shown_outputs(seal, in_fits), sized=_SIZED, caption=caption)
    # Where the judge has refused what was promising, it has the reasons.
    if offers or judge.obstacles or judge.refusal:
        return shortlist
    closest = list(near_misses(judge, pairing))
    # The forecast errs on the safe side, so a near miss may pass after all.
    if passing := [
        each
        for each in closest
        if not (each.failed_codes or judge.leaves_range(each) or overheats(seal, each.result))
    ]:
        return replace(shortlist, offers=[replace(each, title="") for each in sorted(passing, key=_leakage)])
    return replace(shortlist, reasons=list(_reasons(judge, grid, pairing)), near_misses=closest)


def size_clearances(judge: SealJudge) -> Shortlist[SlotSealState]:
    return _size_seal(judge, Text("Exact clearances"), CandidateGrid)


def size_fits(judge: SealJudge) -> Shortlist[SlotSealState]:
    return _size_seal(judge, Text("Standard fits"), FitGrid)


def _engines(seal: SealInputs) -> list[Callable[[SealJudge], Shortlist[SlotSealState]]]:
    """The way in which the seal is entered comes first."""
    return [size_fits, size_clearances] if seal.has_fits else [size_clearances, size_fits]


SIZING = Sizing(SOLVER, _engines)
