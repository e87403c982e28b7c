"""Solves the comparison seals in OpenFOAM on three meshes, into openfoam.json. Takes about half an hour.

Runs that the file already holds are kept, so delete it after a change to the CFD model.

    python tests/data/brush_seal/regenerate_openfoam.py
"""

import itertools
import json
from pathlib import Path

import shaftworks
from shaftworks.core.errors import RunError

FILE = Path(__file__).with_name("openfoam.json")
PLAIN_SEAL = {
    "shaft_diameter": "180 mm",
    "clearance": "0.21 mm",
    "wire_diameter": "0.07 mm",
    "packing_density": "200 1/mm",
    "lay_angle": "45 deg",
    "bristle_length": "15 mm",
    "pack_thickness": "1.88 mm",
    "fence_height": "1.42 mm",
    "working_thickness": "1.5 mm",
}
OTHER_SEALS = {
    "Front plate at 2 mm": (0.05, 4, {"front_plate_gap": "2 mm"}),
    "Cavity 0.5 mm deep": (0, 3, {"cavity_depth": "0.5 mm", "cavity_land": "0.5 mm"}),
    "0.15 mm bristles, Ergun": (
        0.1,
        3,
        {
            "wire_diameter": "0.15 mm",
            "packing_density": "50 1/mm",
            "working_thickness": "1.9 mm",
            "resistance_law": "ergun",
        },
    ),
    "40 mm shaft, thin pack": (
        0.15,
        1.5,
        {
            "shaft_diameter": "40 mm",
            "packing_density": "100 1/mm",
            "working_thickness": "0.8 mm",
            "fence_height": "1 mm",
            "lay_angle": "30 deg",
            "bristle_length": "8 mm",
            "resistance_law": "kozeny",
        },
    ),
    "Steam, 400 °C, 2 MPa out": (
        0.08,
        2,
        {"gas": "steam", "inlet_temperature": "400 degC", "outlet_pressure": "2 MPa"},
    ),
    "Helium": (0.05, 5, {"gas": "helium"}),
}


def points():
    plain = [("Plain", (gap, ratio, {})) for gap in (0, 0.03, 0.1, 0.2) for ratio in (1.2, 2, 4, 8)]
    for name, (gap, ratio, changes) in (*plain, *OTHER_SEALS.items()):
        yield {
            "seal": name,
            "changes": {"working_clearance": f"{gap} mm", "pressure_ratio": ratio, **changes},
        }


def save(rows, version):
    lines = ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows)
    text = f'{{"version": "{version}",\n"inputs": {json.dumps(PLAIN_SEAL)},\n"points": [\n{lines}\n]}}\n'
    FILE.write_text(text, "utf-8")


def main():
    kept = json.loads(FILE.read_text("utf-8"))["points"] if FILE.exists() else []
    rows = [next((old for old in kept if old["changes"] == row["changes"]), row) for row in points()]
    for mesh, row in itertools.product(("coarse", "medium", "fine"), rows):
        if mesh in row:
            continue
        inputs = {**PLAIN_SEAL, **row["changes"], "method": "openfoam", "openfoam": {"mesh": mesh}}
        try:
            result = shaftworks.solve(shaftworks.Project("brush-seal", inputs))
        except RunError as error:
            print(mesh, row["seal"], row["changes"], error, flush=True)
            continue
        run = result.state.last.cfd
        row[mesh] = {
            "mass_flow": float(f"{result.values['mass_flow']:.5g}"),
            "axial_load": float(f"{result.values['axial_load']:.4g}"),
            "band": round(run.band, 4),
            "cells": run.cells,
            "iterations": result.values["iterations"],
        }
        print(mesh, row["seal"], row["changes"], row[mesh], flush=True)
        save(rows, run.version)


if __name__ == "__main__":
    main()
