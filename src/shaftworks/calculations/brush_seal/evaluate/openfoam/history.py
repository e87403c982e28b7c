"""Reads the mass flow and the residuals that a run has written so far."""

import math
from pathlib import Path

import numpy as np

from shaftworks.calculations.brush_seal.evaluate.openfoam.case import RESIDUALS
from shaftworks.calculations.brush_seal.evaluate.openfoam.mesh import ANGLE
from shaftworks.calculations.brush_seal.model.cfd_run import History

SECTORS = 2 * math.pi / ANGLE


def _columns(folder: Path, name: str, wanted: tuple[str, ...]) -> dict[int, list[float]]:
    """What a function object has written, over all restarts. A line still being written is left out."""
    rows: dict[int, list[float]] = {}
    files = folder.glob(f"postProcessing/{name}/*/*.dat")
    for path in sorted(files, key=lambda path: (len(path.parent.name), path.parent.name, path.name)):
        places: list[int] = []
        for line in path.read_text("utf-8", errors="replace").split("\n")[:-1]:
            words = line.lstrip("#").split()
            if line.startswith("#"):
                places = [words.index(column) for column in wanted if column in words]
            elif len(places) == len(wanted) and len(words) > max(places) and words[0].isdecimal():
                rows[int(words[0])] = [_number(words[place]) for place in places]
    return rows


def _number(word: str) -> float:
    try:
        number = float(word)
    except ValueError:
        return math.nan
    return number if abs(number) < 1e100 else math.nan


def read_history(folder: Path) -> History:
    inflow, outflow = (_columns(folder, name, ("sum(phi)",)) for name in ("inflow", "outflow"))
    residuals = _columns(folder, "residuals", tuple(f"{name}_initial" for name in RESIDUALS))
    iterations = sorted(inflow.keys() & outflow.keys())
    missing = [math.nan] * len(RESIDUALS)
    table = np.array([residuals.get(n, missing) for n in iterations]).reshape(-1, len(RESIDUALS))
    return History(
        np.array(iterations, float),
        -SECTORS * np.array([inflow[n][0] for n in iterations]),
        SECTORS * np.array([outflow[n][0] for n in iterations]),
        dict(zip(RESIDUALS, table.T, strict=True)),
    )
