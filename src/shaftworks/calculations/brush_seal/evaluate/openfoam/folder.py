"""The whole case folder: the dictionaries, the scripts, and a record of which seal it is."""

import json
from dataclasses import asdict

from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER, CfdCase

RECORD = "constant/shaftworks.json"

_SCRIPT_START = """\
#!/bin/sh
set -e
cd "$(dirname "$0")"
"""

_PREPARE = """\
if ! command -v {solver} > /dev/null; then
    echo "OpenFOAM was not found. Install it (Debian: apt-get install openfoam) or load its environment." >&2
    exit 1
fi
if [ -z "$WM_PROJECT_DIR" ] && [ -d /usr/share/openfoam/etc ]; then
    export WM_PROJECT_DIR=/usr/share/openfoam
fi
if ! {solver} -help 2>&1 | grep -qi '^Using:.*openfoam\\.com'; then
    echo "This case is for the openfoam.com line of OpenFOAM, v1912 or newer, and that is not the one found." >&2
    exit 1
fi

sh ./Allclean
cp -r 0.orig 0

# OpenFOAM refuses spaces and quotes in paths, so such a case is solved in /tmp and copied back.
# Across several machines, which do not share /tmp, give the folder a plain name.
if printf %s "$(pwd -P)$HOME" | LC_ALL=C grep -q '[^A-Za-z0-9_./+@,=:-]'; then
    origin=$PWD
    scratch=$(mktemp -d /tmp/shaftworks.XXXXXX)
    cp -R . "$scratch/case"
    trap 'cp -R "$scratch/case/." "$origin" && rm -rf "$scratch"' EXIT
    trap 'exit 1' INT TERM
    cd "$scratch/case"
    export HOME="$scratch" PWD
fi

run() {{
    log=log.$1
    shift
    echo "$*"
    "$@" > "$log" 2>&1 || {{ echo "Failed. See $log." >&2; exit 1; }}
}}

"""

_README = """\
Brush seal: a one-degree {model} for {solver}, written by Shaftworks for OpenFOAM v1912 (openfoam.com).

sh Allrun            meshes and solves, and stops when the leakage is steady
sh Allclean          removes the results
paraview case.foam   shows them

The leakage of the whole ring is 360 times the last value in postProcessing/outflow/0/surfaceFieldValue.dat.
To read the result back, give this folder as "Read a solved case" (openfoam.solved_case) in the project.
"""


def commands(processes: int, mpi: tuple[str, str] = ("mpirun", "-np")) -> list[tuple[str, list[str]]]:
    """Each step's name, which is also that of its log, and its command line."""
    prepare = [("blockMesh", ["blockMesh"]), ("setFields", ["setFields"])]
    if processes == 1:
        return [*prepare, (SOLVER, [SOLVER])]
    return [
        *prepare,
        ("decomposePar", ["decomposePar", "-force"]),
        (SOLVER, [*mpi, str(processes), SOLVER, "-parallel"]),
        ("reconstructPar", ["reconstructPar", "-latestTime"]),
    ]


def record(case: CfdCase) -> dict[str, object]:
    """Everything that the flow depends on, by the name of its input, in SI."""
    section, point = case.section, case.section.point
    seal = asdict(section.seal)
    del seal["clearance"], seal["pack_thickness"]
    return {
        **seal,
        "inlet_temperature": point.temperature,
        "outlet_pressure": point.outlet_pressure,
        "pressure_ratio": point.ratio,
        "gas_constant": point.gas.constant,
        "heat_capacity_ratio": point.gas.gamma,
        "viscosity": point.gas.viscosity,
        "resistance_law": section.law,
        "working_thickness": section.thickness,
        "working_clearance": section.gap,
        "openfoam.model": case.settings.model,
        "openfoam.shaft_speed": case.shaft_speed,
    }


def case_files(case: CfdCase) -> dict[str, str]:
    steps = "".join(f"run {name} {' '.join(words)}\n" for name, words in commands(case.settings.processes))
    return {
        **case.dictionaries(),
        RECORD: json.dumps(record(case), indent=2) + "\n",
        "Allrun": _SCRIPT_START + _PREPARE.format(solver=SOLVER) + steps,
        "Allclean": _SCRIPT_START
        + "rm -rf 0 postProcessing processor[0-9]* constant/polyMesh log.* stop\n"
        + 'for time in [1-9]*; do case "$time" in *[!0-9]*) ;; *) rm -rf "$time" ;; esac; done\n',
        "README.txt": _README.format(model=case.settings.model, solver=SOLVER),
        "case.foam": "",
    }
