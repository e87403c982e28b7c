"""The files of a case for rhoPorousSimpleFoam, in the syntax of openfoam.com v1912."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.brush_seal.evaluate.openfoam.mesh import ANGLE, block_mesh
from shaftworks.calculations.brush_seal.inputs.groups import Cfd
from shaftworks.calculations.brush_seal.model.pack_flow import solve_pack
from shaftworks.calculations.brush_seal.model.section import FlowField, Section
from shaftworks.core.values import Values
from shaftworks.engineering.gas import SUTHERLAND_FACTOR, SUTHERLAND_TEMPERATURE, air

SOLVER = "rhoPorousSimpleFoam"
STOP_FILE = "stop"
RESIDUALS = ("p", "h", "k", "omega")
_MOLAR_GAS_CONSTANT = 8314.47

# A boundary condition, or just its type.
_Patch = Mapping[str, object] | str


def _spell(value: object) -> str:
    if isinstance(value, tuple):
        return "(" + " ".join(map(_spell, value)) + ")"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _entries(entries: Mapping[str, object], indent: str = "") -> str:
    return "".join(
        f"{indent}{key}\n{indent}{{\n{_entries(value, indent + '    ')}{indent}}}\n"
        if isinstance(value, Mapping)
        else f"{indent}{key:<19} {_spell(value)};\n"
        for key, value in entries.items()
    )


def _file(path: str, body: Mapping[str, object] | str) -> str:
    folder, name = path.split("/")
    kind = "dictionary" if folder != "0.orig" else "volVectorField" if name == "U" else "volScalarField"
    header = _entries({"FoamFile": {"version": "2.0", "format": "ascii", "class": kind, "object": name}})
    return header + "\n" + (body if isinstance(body, str) else _entries(body))


@dataclass(frozen=True)
class CfdCase:
    section: Section
    settings: Cfd
    shaft_speed: float = 0.0

    @property
    def is_segment(self) -> bool:
        return self.settings.model == "segment"

    def dictionaries(self) -> dict[str, str]:
        guess = solve_pack(self.section)
        bodies: dict[str, Mapping[str, object] | str] = {
            **{f"0.orig/{name}": field for name, field in _fields(self).items()},
            "constant/porosityProperties": _porosity(self),
            "constant/thermophysicalProperties": _gas(self.section),
            "constant/turbulenceProperties": {
                "simulationType": "RAS",
                "RAS": {"RASModel": "kOmegaSST", "turbulence": "on"},
            },
            "constant/fvOptions": _laminar_pack(self.section) | _temperature_limits(self),
            "system/blockMeshDict": block_mesh(self.section, self.settings.mesh, self.is_segment),
            "system/setFieldsDict": _first_guess(guess),
            "system/controlDict": _control(self.settings, guess.mass_flow),
            "system/fvSchemes": _SCHEMES,
            "system/fvSolution": _solution(self.section),
            "system/decomposeParDict": {
                "numberOfSubdomains": max(self.settings.processes, 2),
                "method": "simple",
                "simpleCoeffs": {"n": (max(self.settings.processes, 2), 1, 1), "delta": 0.001},
                "constraints": {"sides": {"type": "preservePatches", "patches": ("back", "front")}},
            },
        }
        return {path: _file(path, body) for path, body in bodies.items()}


def _fields(case: CfdCase) -> dict[str, dict[str, object]]:
    point = case.section.point
    side = {"type": "cyclic" if case.is_segment else "wedge"}

    def field(
        dimensions: str, start: object, inlet: _Patch, outlet: _Patch, wall: str, shaft: _Patch | None = None
    ) -> dict[str, object]:
        value = {"value": "$internalField"}
        patches = {"inlet": inlet, "outlet": outlet, "shaft": shaft or wall, "walls": wall}
        conditions = {n: {"type": p} if isinstance(p, str) else p for n, p in patches.items()}
        return {
            "dimensions": f"[{dimensions} 0 0 0]",
            "internalField": f"uniform {_spell(start)}",
            "boundaryField": {n: c if "value" in c else {**c, **value} for n, c in conditions.items()}
            | {"back": side, "front": side},
        }

    def total_pressure(pressure: Values) -> dict[str, str]:
        return {
            "type": "totalPressure",
            "p0": f"uniform {pressure:.10g}",
            "value": f"uniform {pressure:.10g}",
        }

    entering = {"type": "inletOutlet", "inletValue": "$internalField"}
    turning = {
        "type": "rotatingWallVelocity",
        "origin": (0, 0, 0),
        "axis": (1, 0, 0),
        "omega": case.shaft_speed,
    }
    opening = "pressureInletOutletVelocity"
    # Quiet gas comes in: an eddy viscosity no larger than the gas's own.
    energy = 0.01
    frequency = energy * _density(case.section) / point.gas.viscosity
    return {
        "p": field(
            "1 -1 -2 0",
            point.outlet_pressure,
            total_pressure(point.inlet_pressure),
            total_pressure(point.outlet_pressure),
            "zeroGradient",
        ),
        "U": field("0 1 -1 0", (0, 0, 0), opening, opening, "noSlip", turning if case.is_segment else None),
        "T": field("0 0 0 1", point.temperature, entering, entering, "zeroGradient"),
        "k": field("0 2 -2 0", energy, entering, entering, "kqRWallFunction"),
        "omega": field("0 0 -1 0", frequency, entering, entering, "omegaWallFunction"),
        "nut": field("0 2 -1 0", 0, "calculated", "calculated", "nutUSpaldingWallFunction"),
        "alphat": field("1 -1 -1 0", 0, "calculated", "calculated", "compressible::alphatWallFunction"),
    }


def _density(section: Section) -> Values:
    return section.point.inlet_pressure / (section.point.gas.constant * section.point.temperature)


def _porosity(case: CfdCase) -> dict[str, object]:
    """OpenFOAM's Forchheimer f is 2 b. The third axis is the shaft's.

    The wedge, which has no swirl, takes the radial and circumferential terms alone. In the segment the first
    axis runs along the bristles, from root to tip: inward, and towards +z, which is the way that the shaft's
    surface moves. Across one degree, the lay of its middle serves.
    """
    medium = case.section.medium
    across = medium.viscous, medium.inertial
    if case.is_segment:
        directions = (medium.along, across, across)
        kind, first = "cartesian", (0.0, -math.cos(medium.lay_angle), math.sin(medium.lay_angle))
    else:
        directions, kind, first = (medium.radial, medium.circumferential, across), "cylindrical", (0, 1, 0)
    return {
        "pack": {
            "type": "DarcyForchheimer",
            "cellZone": "pack",
            "d": tuple(viscous for viscous, _ in directions),
            "f": tuple(2 * inertial for _, inertial in directions),
            "coordinateSystem": {"type": kind, "origin": (0, 0, 0), "e1": first, "e3": (1, 0, 0)},
        }
    }


def _laminar_pack(section: Section) -> dict[str, object]:
    """No eddy fits between the bristles: k is nil there, and ω is that of a wall half a bristle away."""
    viscosity = section.point.gas.viscosity / _density(section)
    frequency = 6 * viscosity / (0.075 * (section.seal.wire_diameter / 2) ** 2)
    return {
        "laminarPack": {
            "type": "scalarFixedValueConstraint",
            "selectionMode": "cellZone",
            "cellZone": "pack",
            "fieldValues": {"k": 1e-8, "omega": frequency},
        }
    }


def _temperature_limits(case: CfdCase) -> dict[str, object]:
    """They keep the first iterations alive, and lie beyond what expansion or windage can reach."""
    point = case.section.point
    windage = (case.shaft_speed * case.section.seal.radius) ** 2 / point.gas.specific_heat
    return {
        "temperatureLimits": {
            "type": "limitTemperature",
            "selectionMode": "all",
            "min": 0.3 * point.temperature,
            "max": 1.2 * point.temperature + windage,
        }
    }


def _gas(section: Section) -> dict[str, object]:
    gas = section.point.gas
    is_air = gas == air(section.point.temperature)
    sutherland = {"As": SUTHERLAND_FACTOR, "Ts": SUTHERLAND_TEMPERATURE}
    return {
        "thermoType": {
            "type": "heRhoThermo",
            "mixture": "pureMixture",
            "transport": "sutherland" if is_air else "const",
            "thermo": "hConst",
            "equationOfState": "perfectGas",
            "specie": "specie",
            "energy": "sensibleEnthalpy",
        },
        "mixture": {
            "specie": {"molWeight": _MOLAR_GAS_CONSTANT / gas.constant},
            "thermodynamics": {"Cp": gas.specific_heat, "Hf": 0},
            # The Prandtl number is Eucken's.
            "transport": sutherland
            if is_air
            else {"mu": gas.viscosity, "Pr": 4 * gas.gamma / (9 * gas.gamma - 5)},
        },
    }


def _first_guess(field: FlowField) -> str:
    """Pressure and axial speed from the 2-D solver, in three bands. From rest, the first steps diverge."""
    section = field.section
    point, radius = section.point, section.seal.radius
    columns = int(np.sum(field.x_edges[:-1] < section.thickness * (1 - 1e-9)))
    edges = [-10, *field.x_edges[: columns + 1], 10]
    boxes = []
    for low, high in itertools.pairwise(
        sorted({0, section.gap, section.seal.fence_height, field.y_edges[-1]})
    ):
        rows = np.flatnonzero((field.heights > low) & (field.heights < high))
        inside = np.average(field.pressure[rows, :columns], axis=0, weights=np.diff(field.y_edges)[rows])
        pressures = [point.inlet_pressure, *inside, point.outlet_pressure]
        flows = field.stream[rows[-1] + 1, : columns + 1] - field.stream[rows[0], : columns + 1]
        fluxes = np.array([flows[0], *flows[1:], flows[-1]]) / (
            math.pi * (2 * radius + low + high) * (high - low)
        )
        rt = float(point.gas.constant * point.temperature)
        bottom = (radius + low) * math.cos(ANGLE / 2)
        for (start, stop), pressure, flux in zip(itertools.pairwise(edges), pressures, fluxes, strict=True):
            speed = min(flux * rt / pressure, math.sqrt(rt))
            boxes.append(
                f"    boxToCell {{ box ({start:.8g} {bottom:.8g} -10) ({stop:.8g} 10 10); fieldValues "
                f"(volScalarFieldValue p {pressure:.8g} volVectorFieldValue U ({speed:.4g} 0 0)); }}\n"
            )
    return f"regions\n(\n{''.join(boxes)});\n"


def _control(settings: Cfd, expected_flow: float) -> dict[str, object]:
    fields, utilities = ('"libfieldFunctionObjects.so"',), ('"libutilityFunctionObjects.so"',)

    def flow_through(patch: str) -> dict[str, object]:
        where = {"regionType": "patch", "name": patch}
        what = {"operation": "sum", "fields": ("phi",), "writeFields": "false", "log": "false"}
        return {"type": "surfaceFieldValue", "libs": fields, **where, **what}

    def level_with_mean(window: int) -> dict[str, object]:
        return {
            "type": "average",
            "functionObject": "inflow",
            "fields": ('"sum(inlet,phi)"',),
            "tolerance": 1e-4 * expected_flow * ANGLE / (2 * math.pi),
            "window": window,
            "windowType": "exact",
            "nIterStartUp": 200,
            "groupID": 1,
            "log": "false",
        }

    return {
        "application": SOLVER,
        "startFrom": "latestTime",
        "startTime": 0,
        "stopAt": "endTime",
        "endTime": settings.max_iterations,
        "deltaT": 1,
        "writeControl": "timeStep",
        "writeInterval": settings.max_iterations,
        "writeFormat": "ascii",
        "writePrecision": 12,
        "writeCompression": "off",
        "runTimeModifiable": "false",
        "functions": {
            "inflow": flow_through("inlet"),
            "outflow": flow_through("outlet"),
            "residuals": {"type": "solverInfo", "libs": utilities, "fields": RESIDUALS},
            "stopOnRequest": {
                "type": "abort",
                "libs": utilities,
                "file": f'"<case>/{STOP_FILE}"',
                "action": "writeNow",
            },
            # A swinging flow passes through any one mean, but not through four at once.
            "stopWhenSteady": {
                "type": "runTimeControl",
                "libs": utilities,
                "log": "false",
                "conditions": {f"last{window}": level_with_mean(window) for window in (7, 37, 89, 160)},
            },
        },
    }


_SCHEMES = {
    "ddtSchemes": {"default": "steadyState"},
    "gradSchemes": {"default": "Gauss linear", "limited": "cellLimited Gauss linear 1"},
    "divSchemes": {
        "default": "none",
        "div(phi,U)": "bounded Gauss upwind",
        '"div\\(phi,(h|K|k|omega)\\)"': "bounded Gauss upwind",
        "div(((rho*nuEff)*dev2(T(grad(U)))))": "Gauss linear",
    },
    "laplacianSchemes": {"default": "Gauss linear corrected"},
    "interpolationSchemes": {"default": "linear"},
    "snGradSchemes": {"default": "corrected"},
    "wallDist": {"method": "meshWave"},
}


def _solution(section: Section) -> dict[str, object]:
    return {
        "solvers": {
            "p": {"solver": "GAMG", "smoother": "DICGaussSeidel", "tolerance": 1e-12, "relTol": 0.02},
            '"(U|h|k|omega)"': {
                "solver": "PBiCGStab",
                "preconditioner": "DILU",
                "tolerance": 1e-12,
                "relTol": 0.1,
            },
        },
        "SIMPLE": {
            "nUCorrectors": 2,
            "nNonOrthogonalCorrectors": 0,
            "pMin": 0.1 * section.point.outlet_pressure,
            "pMax": 1.5 * section.point.inlet_pressure,
        },
        "relaxationFactors": {
            "fields": {"p": 0.3, "rho": 0.05},
            "equations": {"U": 0.5, "h": 0.9, '"(k|omega)"': 0.5},
        },
    }
