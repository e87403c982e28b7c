import argparse
from pathlib import Path

from shaftworks.cli import common, studies
from shaftworks.files.study_export import export_cases
from shaftworks.studies.exported import cases_summary
from shaftworks.studies.sweep.figures import sweep_listing
from shaftworks.studies.sweep.json_form import sweep_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    studies.add_study_arguments(parser, ("from", "to", "count"), "such as drain.diameter 14mm 22mm 9")
    studies.add_mode_arguments(parser, "redesign")
    parser.add_argument("--result", metavar="NAME", help="the value to list, in place of the headlines")
    parser.add_argument(
        "--openfoam", type=Path, metavar="DIR", help="solve nothing, and write a CFD case for each point"
    )
    parser.set_defaults(refuse=parser.error)


def run(arguments: argparse.Namespace) -> None:
    if arguments.openfoam and (arguments.json or arguments.output):
        arguments.refuse("--openfoam solves nothing, so it takes neither --json nor -o")
    command = studies.Command(arguments, "sweep", result=arguments.result, mode=arguments.mode)
    if folder := arguments.openfoam:
        print(cases_summary(folder, *export_cases(command.plan, folder, common.terminal_progress())))
        return
    sweep = command.run()
    command.deliver(
        sweep,
        sweep_json,
        lambda: common.print_figures(sweep_listing(sweep, arguments.result), command.presenter),
    )
