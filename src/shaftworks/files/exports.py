"""A project as a CAD drawing or a CFD case."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shaftworks.calculations import calculation_for
from shaftworks.core.errors import InputError, RunError, excerpt
from shaftworks.core.figures.part import Part
from shaftworks.core.progress import Progress
from shaftworks.core.project import Project
from shaftworks.core.results.result import Result
from shaftworks.core.results.summary import not_for_manufacture
from shaftworks.core.text.wording import Text
from shaftworks.files.safe_write import cannot_write, make_folder, write_safely

if TYPE_CHECKING:
    from shaftworks.files.drafting.sheet import DrawingSheet


def _solve_for_export(project: Project, part_of_it: str, progress: Progress) -> tuple[Any, Result]:
    """What the calculation draws under that name of its contract, and the result that it was drawn from."""
    calculation = calculation_for(project.kind)
    if (draw := getattr(calculation, part_of_it)) is None:
        raise InputError(Text("“{calculation}” has no DXF drawing.", calculation=calculation.title), "kind")
    inputs = calculation.validate(project.inputs)
    result = calculation.result_of(project, inputs, progress)
    return draw(inputs, result), result


def export_dxf(project: Project, path: Path, progress: Progress) -> None:
    from shaftworks.files.dxf import drawing_bytes

    write_safely(path, drawing_bytes(_solve_for_export(project, "cad_views", progress)[0], project.title))


def _choose_part(parts: Sequence[Part], name: str | None) -> Part:
    for part in parts:
        if name is None or name.lower() == part.name:
            return part
    options = tuple(part.name for part in parts)
    raise InputError(
        Text("“{value}” is not one of: {options}.", value=excerpt(name), options=options), "--part"
    )


def shop_sheet(project: Project, progress: Progress, name: str | None = None) -> "DrawingSheet":
    """The drawing of the part of that name, or of the first."""
    from shaftworks.files.drafting.sheet import lay_out

    parts, result = _solve_for_export(project, "parts", progress)
    if not parts:
        raise InputError(
            Text("This design has no part to draw yet. “Not checked” leads to the inputs that it lacks.")
        )
    return lay_out(_choose_part(parts, name), project, not_for_manufacture(result))


def export_contour(project: Project, path: Path, progress: Progress, name: str | None = None) -> None:
    """A bare contour has no room for a warning, so that of a failing design is refused."""
    from shaftworks.files.dxf import contour_bytes

    parts, result = _solve_for_export(project, "parts", progress)
    if not (cut := [part for part in parts if part.contour]):
        raise InputError(Text("This design has no contour to cut."))
    if warning := not_for_manufacture(result):
        raise InputError(
            Text("{warning} A contour is written only for a design that passes.", warning=warning)
        )
    write_safely(path, contour_bytes(_choose_part(cut, name).contour))


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Write text files into a new or empty folder, so that no solved case is overwritten or mixed in."""
    make_folder(folder)
    try:
        if any(folder.iterdir()):
            raise RunError(
                Text("The folder {folder} is not empty. Choose a new or empty one.", folder=str(folder))
            )
        for name, text in files.items():
            make_folder((folder / name).parent)
            write_safely(folder / name, text.encode())
            if text.startswith("#!"):
                (folder / name).chmod(0o755)
    except OSError as error:
        raise cannot_write(folder, error) from None


def export_cfd_case(project: Project, folder: Path, progress: Progress) -> None:
    calculation = calculation_for(project.kind)
    if calculation.cfd_case is None:
        raise InputError(
            Text("“{calculation}” has no OpenFOAM model.", calculation=calculation.title), "kind"
        )
    write_folder(folder, calculation.cfd_case(calculation.validate(project.inputs), progress))
