"""The outcome of sizing, as designs that can be applied."""

import math
from collections.abc import Iterator

from shaftworks.calculations.slot_seal.checks import HYDRAULIC, Requirement
from shaftworks.calculations.slot_seal.design.manufacturable import Bounds, FitWorkshop, Workshop
from shaftworks.calculations.slot_seal.design.sizing import Candidate, Sized, size_seal
from shaftworks.calculations.slot_seal.inputs import SLOTS, SUBSCRIPTS, SealInputs
from shaftworks.calculations.slot_seal.inputs.parts import SlotSize
from shaftworks.calculations.slot_seal.pages.plotting import column_of
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Column, Figure, Note, Table
from shaftworks.core.inputs.entries import value_at
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.notation import Notation
from shaftworks.core.text.wording import Amount, Text, Wording
from shaftworks.core.units.dimensions import CLEARANCE, FRACTION, LENGTH, NUMBER


def _is_applied(seal: SealInputs, candidate: Candidate) -> bool:
    pairs = [(value_at(seal, path), value_at(candidate.seal, path)) for path in candidate.changes]
    return all(math.isclose(a, b) if isinstance(a, float) and b else a == b for a, b in pairs)


def _gap(size: SlotSize) -> float | str | None:
    return str(size.fit) if size.fit else size.clearance


def _tables(seal: SealInputs, result: Result, title: Text, candidates: list[Candidate]) -> list[Table]:
    """The sizes, and what they give. The present design is the last row, unless it is a candidate."""
    rows = list(candidates)
    current = next((n for n, candidate in enumerate(rows) if _is_applied(seal, candidate)), len(rows))
    if current == len(rows):
        rows.append(Candidate(Text("This design"), {}, seal, result))
    objectives = Column(Text("Objective"), [row.objective for row in rows])
    leakages = column_of("max_housing_leakage", [row.worst("max_housing_leakage") for row in rows], 3)
    sizes = [objectives, leakages]
    for name in SLOTS:
        slots = [getattr(row.seal, name) for row in rows]
        sizes.append(Column(Notation(f"δ_{SUBSCRIPTS[name]}"), [_gap(slot) for slot in slots], CLEARANCE))
        sizes.append(Column(Notation(f"l_{SUBSCRIPTS[name]}"), [slot.length for slot in slots], LENGTH))
    sizes.append(Column(Notation("D_d"), [row.seal.drain.diameter for row in rows], LENGTH))
    names = ["min_circuit_pressure", "max_circuit_pressure", "pressure_variation"]
    names += ["max_cold_pressure"] if "max_cold_pressure" in result.values else []
    names.append("max_temperature_rise")
    outcomes = [
        objectives,
        leakages,
        *(column_of(name, [row.worst(name) for row in rows], 3) for name in names),
        Column(Text("Minimum margin"), [_minimum_margin(row.result) for row in rows], FRACTION, 2),
        Column(
            Text("Warnings"),
            [sum(n.severity == "warning" for n in row.result.notices) for row in rows],
            NUMBER,
        ),
    ]
    offers = [row.changes or None for row in rows]
    return [
        Table(
            title,
            sizes,
            offers=offers,
            current=current,
            caption=Text(
                "Q_hmax is the maximum leakage. p1 and t1 are the pump and turbine slots of stage 1, "
                "p2 and t2 those of stage 2."
            ),
        ),
        Table(
            Text("Solved again with these sizes"),
            outcomes,
            offers=offers,
            current=current,
            caption=Text(
                "The extremes over the speed ratios and the limits of any fits. The margin is the minimum among "
                "the requirements on pressure and leakage."
            ),
        ),
    ]


def _minimum_margin(result: Result) -> float | None:
    codes = {requirement.code for requirement in HYDRAULIC}
    margins = [check.margin for check in result.checks if check.code in codes]
    return min((margin for margin in margins if margin is not None), default=None)


def _stated(seal: SealInputs, requirement: Requirement) -> Wording:
    limit = Amount(requirement.limit(seal), requirement.quantity.dimension)
    return Text("“{name}” ({limit})", name=requirement.label, limit=limit)


def _explanation(seal: SealInputs, sized: Sized) -> Iterator[Text]:
    for conflict in sized.conflicts:
        named = tuple(_stated(seal, requirement) for requirement in conflict)
        if len(named) == 1:
            yield Text("No design within the bounds meets {requirement}.", requirement=named)
        else:
            yield Text("These requirements conflict within the bounds: {requirements}.", requirements=named)
    if not sized.conflicts:
        yield Text("Every design within the bounds rubs, overheats or has no answer by this method.")
    if sized.remedies:
        yield Text(
            "Any one of these looser bounds lets every requirement be met: {remedies}.",
            remedies=tuple(sized.remedies),
        )
    else:
        yield Text("Halving the minimum clearance, or doubling the slot length or the drain, is not enough.")


def _scope(seal: SealInputs, bounds: Bounds, searched: int) -> Text:
    steps = seal.sizing
    return Text(
        "Bounds of the search: clearances from {clearance} in steps of {clearance_step}, lengths from "
        "{shortest} to {longest} in steps of {length_step}, drains up to {drain} in steps of {drain_step}. "
        "Slot diameters, eccentricities and the number of drain holes stay as entered. "
        "Nothing that rubs or overheats is offered. Designs compared: {count}.",
        clearance=Amount(bounds.min_clearance, CLEARANCE),
        clearance_step=Amount(steps.clearance_step, CLEARANCE),
        shortest=Amount(bounds.min_length, LENGTH),
        longest=Amount(bounds.max_length, LENGTH),
        length_step=Amount(steps.length_step, LENGTH),
        drain=Amount(bounds.max_drain, LENGTH),
        drain_step=Amount(steps.drain_step, LENGTH),
        count=f"{searched:,}".replace(",", "\N{NO-BREAK SPACE}"),
    )


def _outcome(seal: SealInputs, result: Result, kind: Text, sized: Sized) -> list[Figure]:
    def titled(text: Text) -> Text:
        return Text("{kind}. {text}", kind=kind, text=text)

    if sized.candidates:
        return [*_tables(seal, result, titled(Text("Designs that meet every requirement")), sized.candidates)]
    figures: list[Figure] = [Note(titled(sentence)) for sentence in _explanation(seal, sized)]
    if sized.near_misses:
        title = titled(Text("The closest designs, each failing one requirement"))
        figures += _tables(seal, result, title, list(sized.near_misses.values()))
    return figures


def sizing_page(seal: SealInputs, result: Result, progress: Progress) -> list[Figure]:
    """The way in which the seal is entered comes first."""
    workshops = {Text("Exact clearances"): Workshop, Text("Standard fits"): FitWorkshop}
    try:
        sized = {kind: size_seal(seal, progress, workshop) for kind, workshop in workshops.items()}
    except InputError as error:
        return [Note(error.message)]
    exact, fitted = sized.values()
    order = list(sized)[:: -1 if seal.has_fits else 1]
    figures = [figure for kind in order for figure in _outcome(seal, result, kind, sized[kind])]
    return [*figures, Note(_scope(seal, exact.bounds, exact.searched + fitted.searched))]
