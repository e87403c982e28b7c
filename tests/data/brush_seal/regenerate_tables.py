"""Writes the built-in seals' calibrations and each method's errors into the program's resources.

Run it after a change to the 2-D solver, the blend or the reference seals. It takes about a minute.

    python tests/data/brush_seal/regenerate_tables.py
"""

import itertools
import json

import numpy as np

from shaftworks.calculations.brush_seal.design.cross_validation import measure_accuracy
from shaftworks.calculations.brush_seal.inputs import LAWS
from shaftworks.calculations.brush_seal.model import tabulated
from shaftworks.calculations.brush_seal.model.calibration import Calibration, PackModel, search_calibration
from shaftworks.calculations.brush_seal.model.references import BUILT_IN
from shaftworks.calculations.brush_seal.model.stopping import never_stop
from shaftworks.core.progress import Progress

# Of the reference seal's leakage, midway between two rows.
MAX_ERROR = 1.5e-4
VARIANTS = {
    "reference": ["nearest"],
    "porous-1d": ["nearest", "blend"],
    "porous-2d": ["nearest", "blend"],
}


def calibration_rows(reference, model):
    def row(ratio):
        found = search_calibration(never_stop, reference, ratio, model)
        return [ratio, round(found.thickness_ratio, 6), round(found.gap_fraction, 6)]

    def between(low, high):
        middle = np.mean([low, high], axis=0).tolist()
        if high[0] - low[0] < 0.005 or abs(Calibration(reference, *middle).excess(model)) < MAX_ERROR:
            return []
        found = row(middle[0])
        return [*between(low, found), found, *between(found, high)]

    first = [row(ratio) for ratio in np.arange(2, 9.1, 0.5).tolist()]
    return sorted([*first, *(each for pair in itertools.pairwise(first) for each in between(*pair))])


def save(tables):
    tabulated.FILE.parent.mkdir(exist_ok=True)
    tabulated.FILE.write_text(
        json.dumps(tables, separators=(",", ":")).replace('],"', '],\n"') + "\n", "utf-8"
    )
    for cached in (tabulated._tables, tabulated.calibration_curves, tabulated.accuracy):
        cached.cache_clear()


def errors(method, variant):
    found = measure_accuracy(method, variant == "blend", Progress())
    return {name: np.round(getattr(found, name), 4).tolist() for name in ("left_out", "test_points")}


def main():
    calibrations = {
        law: {name: calibration_rows(reference, PackModel(law)) for name, reference in BUILT_IN.items()}
        for law in LAWS
    }
    # A whole solve asks for the band, so the errors are first saved as none.
    for measure in (lambda *_: {"left_out": [1], "test_points": []}, errors):
        accuracy = {method: {each: measure(method, each) for each in VARIANTS[method]} for method in VARIANTS}
        save({"accuracy": accuracy, "calibrations": calibrations})


if __name__ == "__main__":
    main()
