import argparse
from pathlib import Path

from shaftworks.calculations import solve
from shaftworks.cli import common
from shaftworks.core.cases.link_record import absolute_path, linked_path
from shaftworks.core.cases.reading import in_case
from shaftworks.core.errors import InputError
from shaftworks.core.results.result import verdict_of
from shaftworks.core.results.summary import checks_table
from shaftworks.core.text.wording import Text, tr
from shaftworks.files.project_file import load, save
from shaftworks.link.renewal import link_seal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="SEAL", help="the seal's project, which is written")
    parser.add_argument("transmission", nargs="?", metavar="TRANSMISSION", help="by default, the one linked")


def run(arguments: argparse.Namespace) -> None:
    project, presenter = load(arguments.file), common.presenter_of(arguments)
    source = absolute_path(Path(arguments.transmission)) if arguments.transmission else linked_path(project)
    if source is None:
        raise InputError(Text("This project has no link yet. Name its transmission too."))
    renewal = link_seal(project, source)
    result = solve(renewal.project)
    if renewal.project != project:
        save(renewal.project, arguments.file)
    print(tr("{seal} is linked to {transmission}.", seal=str(arguments.file), transmission=source.name))
    for line in (*renewal.done, *renewal.assumptions):
        print(f"  - {presenter.text(line)}")
    if result.checks:
        common.print_table(checks_table(result.checks), presenter)
    for each in result.cases:
        if failed := tuple(
            check.label for check in (each.result.checks if each.result else ()) if not check.passed
        ):
            print("  " + presenter.text(in_case(each.case.name, Text("fails: {checks}.", checks=failed))))
    print("\n" + presenter.text(verdict_of(result).sentence))
