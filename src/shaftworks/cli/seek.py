import argparse

from shaftworks.cli import common, studies
from shaftworks.cli.solve import print_summary
from shaftworks.core.errors import InputError
from shaftworks.core.figures.figure import Note
from shaftworks.core.text.wording import Presenter, Text
from shaftworks.core.units.dimensions import Dimension
from shaftworks.core.units.parsing import split_quantity
from shaftworks.studies.presentation.wording import notes
from shaftworks.studies.seek.figures import seek_answer, seek_notices, solutions_table
from shaftworks.studies.seek.json_form import seek_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    studies.add_study_arguments(
        parser, ("from", "to"), "the range to search, such as drain.diameter 10mm 30mm"
    )
    studies.add_mode_arguments(parser, "redesign")
    parser.add_argument(
        "--target", required=True, metavar="NAME=VALUE", help="such as circuit_pressure=0.18MPa"
    )


def run(arguments: argparse.Namespace) -> None:
    name, target = common.split_assignment(arguments.target)
    command = studies.Command(arguments, "seek", result=name, target=target, mode=arguments.mode)
    seek = command.run()
    if not seek.solutions:
        answer = _with_unit_advice(
            seek_answer(seek), name, target, command.plan.output.dimension, command.presenter
        )
        raise InputError(answer, command.plan.varied.path)

    def show() -> None:
        figures = [Note(seek_answer(seek)), *notes(seek_notices(seek)), solutions_table(seek)]
        common.print_figures(figures, command.presenter)
        print_summary(command.calculation, seek.solutions[0].result, command.presenter)

    command.deliver(seek, seek_json, show)


def _with_unit_advice(miss: Text, name: str, target: str, dimension: Dimension, presenter: Presenter) -> Text:
    unit = presenter.unit(dimension)
    if unit == dimension.si or split_quantity(target, decimal_comma=True)[1]:
        return miss
    return Text(
        '{cause} A number without a unit is read in SI ({si}). For {unit}, write --target "{example}".',
        cause=miss,
        si=dimension.si.label or Text("fraction"),
        unit=unit.label,
        example=f"{name}={target} {unit.code}",
    )
