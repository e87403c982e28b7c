import argparse

from shaftworks.cli import common, studies
from shaftworks.core.errors import InputError
from shaftworks.core.text.wording import Text
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.structure import DISTRIBUTIONS, Definition
from shaftworks.studies.tolerance.figures import tolerance_figures
from shaftworks.studies.tolerance.fits import changes_from_fits
from shaftworks.studies.tolerance.json_form import tolerance_json
from shaftworks.studies.tolerance.run import DEFAULT_SEED


def add_arguments(parser: argparse.ArgumentParser) -> None:
    studies.add_study_arguments(
        parser, ("low", "high"), "limits, such as drain.diameter 17.9mm 18.2mm", False
    )
    parser.add_argument("--fits", action="store_true", help="also vary what the design's fits leave open")
    studies.add_mode_arguments(parser, "hold")
    parser.add_argument(
        "--deviations", action="store_true", help="LOW and HIGH count from the design, such as -0.1mm or +2%%"
    )
    parser.add_argument("--samples", metavar="N", help="by default 10000, or fewer for a slow method")
    parser.add_argument("--seed", metavar="S", help=f"by default {DEFAULT_SEED}")
    parser.add_argument("--distribution", choices=DISTRIBUTIONS, help="by default uniform")
    parser.add_argument("--result", metavar="NAME", help="the value whose sensitivity is listed")


def _with_fits(baseline: BaselineDesign, definition: Definition) -> Definition:
    if not (
        changes := changes_from_fits(baseline.calculation, baseline.original, baseline.nominal, definition)
    ):
        raise InputError(Text("This design has no fits."), "--fits")
    return {**definition, **changes}


def run(arguments: argparse.Namespace) -> None:
    keys = {key: getattr(arguments, key) for key in ("samples", "seed", "distribution", "result", "mode")}
    limits = "deviations" if arguments.deviations else "absolute"
    command = studies.Command(
        arguments, "tolerance", _with_fits if arguments.fits else None, limits=limits, **keys
    )
    study = command.run()
    command.deliver(
        study,
        tolerance_json,
        lambda: common.print_figures(tolerance_figures(study, arguments.result), command.presenter),
    )
