"""Reads a solved case back as the same field that the 2-D solver gives."""

import gzip
import json
import math
import re
from pathlib import Path

import numpy as np

from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER, CfdCase
from shaftworks.calculations.brush_seal.evaluate.openfoam.folder import RECORD, record
from shaftworks.calculations.brush_seal.evaluate.openfoam.history import SECTORS, read_history
from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.model.cfd_run import SettledFlow, SolvedCase
from shaftworks.calculations.brush_seal.model.section import FlowField, Section
from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.inputs.entries import find_entry
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Floats

MAX_FILE_BYTES = 200_000_000
_FIELD = "openfoam.solved_case"
_NUMBER = re.compile(r"(?<![\w.])-?\d+\.?\d*(?:e[-+]?\d+)?")


def _text(path: Path) -> str:
    packed = path.with_name(path.name + ".gz")
    with gzip.open(packed) if packed.exists() and not path.exists() else path.open("rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES or re.search(rb"format\s+binary", content[:2000]):
        raise ValueError(path.name)
    return content.decode("latin-1")


def _list(path: Path, after: str = "}") -> Floats:
    """The numbers of the first list that follows `after`; the counts of its inner lists stay in."""
    text = _text(path)
    start = text.index("(", text.index(after))
    body = text[start : text.index("\n)", start)]
    return np.array(body.replace("(", " ").replace(")", " ").split(), float)


def _distinct(values: Floats) -> Floats:
    ordered = np.sort(values)
    return ordered[np.diff(ordered, prepend=-np.inf) > 1e-9]


def _read_field(folder: Path, time: int, section: Section, settled: SettledFlow) -> tuple[FlowField, int]:
    """Cells are placed by their own vertices, so a renumbered mesh reads as well."""
    mesh = folder / "constant" / "polyMesh"
    points = _list(mesh / "points").reshape(-1, 3)
    faces = _list(mesh / "faces").astype(int).reshape(-1, 5)[:, 1:]
    owner, neighbour = (_list(mesh / name).astype(int) for name in ("owner", "neighbour"))
    x, y = points[:, 0], np.hypot(points[:, 1], points[:, 2]) - section.seal.radius
    x_edges, y_edges = _distinct(x), _distinct(y)
    if abs(y_edges[0]) > 1e-7 or abs(y_edges[-1] - section.heights[-1]) > 1e-7:
        raise ValueError("points")
    count = int(owner.max()) + 1
    cells, sides = np.concatenate([owner, neighbour]), np.vstack([faces, faces[: len(neighbour)]])
    column, row = (
        np.searchsorted(edges, np.bincount(cells, along[sides].mean(axis=1), count) / 6) - 1
        for edges, along in ((x_edges, x), (y_edges, y))
    )
    total, layers = np.zeros((2, len(y_edges) - 1, len(x_edges) - 1))
    np.add.at(total, (row, column), _list(folder / str(time) / "p", "internalField"))
    np.add.at(layers, (row, column), 1)
    if not np.isfinite(total).all():
        raise ValueError("p")
    pressure = total / np.where(layers > 0, layers, np.nan)

    first, second = owner[: len(neighbour)], neighbour
    flows = np.zeros((len(y_edges), len(x_edges)))
    crossing = _list(folder / str(time) / "phi", "internalField") * (column[second] - column[first])
    np.add.at(flows, (row[first] + 1, np.maximum(column[first], column[second])), SECTORS * crossing)

    front, back = (int(np.argmin(abs(x_edges - face))) for face in (0, section.thickness))
    upstream, downstream = (
        np.where(np.isnan(pressure[:, outside]), pressure[:, inside], pressure[:, outside])
        for outside, inside in ((front - 1, front), (back, back - 1))
    )
    stream = np.cumsum(flows, axis=0)
    field = FlowField(
        section,
        x_edges,
        y_edges,
        pressure,
        stream,
        upstream,
        downstream,
        settled.inflow,
        settled.outflow,
        time,
    )
    return field, count


def _version(folder: Path) -> str:
    log = folder / f"log.{SOLVER}"
    found = re.search(r"OPENFOAM=(\d+)", _text(log)[:2000]) if log.is_file() else None
    return f"v{found[1][:8]}" if found else ""


def read_results(folder: Path, section: Section, keep: Path | None) -> SolvedCase:
    """Raises `InputError` for a case that is unsolved, unconverged or unreadable."""
    history = read_history(folder)
    if not len(history.iterations):
        raise InputError(Text("The case has not been solved. Run its Allrun script first."), _FIELD)
    time, settled = int(history.iterations[-1]), history.settled_flow(slack=2)
    if settled is None:
        message = Text(
            "The leakage had not settled after {count} iterations, so there is no result. Raise the "
            "iteration limit or try another mesh.",
            count=time,
        )
        raise InputError(message, _FIELD)
    written = [n for n in (time + 1, time, time - 1) if (folder / str(n)).is_dir()]
    if not written:
        message = Text(
            "The fields of the last iteration, {count}, are missing. Let {solver} finish; after a parallel "
            "run, use reconstructPar.",
            count=time,
            solver=SOLVER,
        )
        raise InputError(message, _FIELD)
    try:
        field, cells = _read_field(folder, written[0], section, settled)
        return SolvedCase(field, history, settled.band, cells, _version(folder), keep)
    except (OSError, ValueError, IndexError, EOFError):
        message = Text(
            "The mesh or the fields cannot be read. They must be complete, of this seal, and in ASCII; "
            "foamFormatConvert converts binary ones."
        )
        raise InputError(message, _FIELD) from None


def _is_same(first: object, second: object) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return abs(first) < 1e300 and math.isclose(first, second, rel_tol=1e-4, abs_tol=1e-12)
    return first == second


def _check_belongs(folder: Path, case: CfdCase) -> None:
    try:
        written = dict(json.loads(_text(folder / RECORD)))
    except (OSError, ValueError, TypeError, RecursionError):
        message = Text("{folder} is not a case exported by Shaftworks.", folder=excerpt(folder, 200))
        raise InputError(message, _FIELD) from None
    different = [path for path, value in record(case).items() if not _is_same(written.get(path), value)]
    if different:
        labels = tuple(find_entry(BrushSeal, {}, path).field.label for path in different)
        message = Text(
            "The case is for another seal or operating point. It differs in: {inputs}.", inputs=labels
        )
        raise InputError(message, _FIELD)
    expected = case.dictionaries()
    for name in ("constant/porosityProperties", "constant/thermophysicalProperties", "0.orig/p", "0.orig/T"):
        found, wanted = (
            [float(word) for word in _NUMBER.findall(text.partition("}")[2])]
            for text in (_text(folder / name), expected[name])
        )
        if len(found) != len(wanted) or not np.allclose(found, wanted, rtol=2e-3, atol=0):
            message = Text("{file} was changed, so the case is no longer of this seal.", file=name)
            raise InputError(message, _FIELD)


def read_solved_case(folder: Path, case: CfdCase) -> SolvedCase:
    """A case that was exported and solved elsewhere."""
    try:
        _check_belongs(folder, case)
        return read_results(folder, case.section, folder)
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            Text("The case cannot be read: {cause}", cause=excerpt(error, 200)), _FIELD
        ) from None
