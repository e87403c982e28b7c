"""The tabs of the transmission."""

from collections.abc import Callable, Sequence

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.model.survey import Survey
from shaftworks.calculations.transmission.pages import (
    characteristic,
    converters,
    drawbar,
    duty,
    flows,
    gears,
    output,
    overview,
    plotting,
    rating,
    schemes,
)
from shaftworks.calculations.transmission.solver.drives import quietly
from shaftworks.core.calculation import Page
from shaftworks.core.figures.figure import Figure, Note
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import Result
from shaftworks.core.text.wording import Text

Builder = Callable[[TransmissionInputs, Result, Progress], Sequence[Figure]]
_NOT_RUNNING = Note(Text("The engine and the transmission have no operating point. The notices say why."))


def _of_survey(figures: Callable[[TransmissionInputs, Survey], Sequence[Figure]]) -> Builder:
    def build(inputs: TransmissionInputs, result: Result, progress: Progress) -> Sequence[Figure]:
        with quietly():
            return plotting.naming_assumed(figures(inputs, result.state.survey))

    return build


def _output(inputs: TransmissionInputs, result: Result, progress: Progress) -> list[Figure]:
    found = result.state.survey
    with quietly():
        charts = output.charts(inputs, found) if plotting.runs(found) else [_NOT_RUNNING]
        return [*plotting.naming_assumed(charts), *output.tables(found, result.tables)]


def _schemes(inputs: TransmissionInputs, result: Result, progress: Progress) -> list[Figure]:
    found = result.state.survey
    return [*schemes.schemes_figures(inputs, found, progress), *schemes.ways_figures(inputs, found)]


def _gears(inputs: TransmissionInputs, result: Result, progress: Progress) -> list[Figure]:
    found = result.state.survey
    with quietly():
        return [
            gears.teeth_table(inputs, found, result.tables["teeth"]),
            *([rating.sizes_table(inputs, result.tables["gear_sizes"])] if inputs.has_teeth else []),
            *plotting.naming_assumed(gears.planet_charts(inputs, found)),
        ]


def _tractor(inputs: TransmissionInputs, found: Survey) -> list[Figure]:
    return drawbar.figures(inputs, found) if plotting.runs(found) else [_NOT_RUNNING]


PAGES: tuple[Page[TransmissionInputs], ...] = (
    Page("overview", Text("Overview"), _of_survey(overview.figures)),
    Page("characteristic", Text("Characteristic"), _of_survey(characteristic.figures)),
    Page("output", Text("Output shaft"), _output),
    Page("flows", Text("Power flow"), _of_survey(flows.figures), heading=Text("Flow of power")),
    Page("schemes", Text("Schemes"), _schemes, heading=Text("Comparison of the schemes")),
    Page("converters", Text("Converters"), converters.figures, in_report=False),
    Page(
        "gears",
        Text("Gears"),
        _gears,
        applies=lambda inputs: inputs.scheme > 0,
        heading=Text("Choice of the teeth"),
    ),
    Page(
        "gear-set",
        Text("Gear set"),
        _of_survey(rating.figures),
        applies=lambda inputs: inputs.has_teeth,
        heading=Text("The planetary set"),
    ),
    Page(
        "duty",
        Text("Duty"),
        duty.figures,
        applies=lambda inputs: inputs.duty is not None,
        heading=Text("Work over the duty cycle"),
    ),
    Page(
        "drawbar",
        Text("Drawbar"),
        _of_survey(_tractor),
        applies=lambda inputs: inputs.vehicle.is_described,
    ),
)
