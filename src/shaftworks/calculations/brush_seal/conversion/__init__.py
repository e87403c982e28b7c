"""Turns inputs into the model's plain numbers. They may hold arrays."""

from dataclasses import fields

from shaftworks.calculations.brush_seal.inputs import BrushSeal
from shaftworks.calculations.brush_seal.inputs.geometry import Geometry
from shaftworks.calculations.brush_seal.model import bristles
from shaftworks.calculations.brush_seal.model.labyrinth import Labyrinth
from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.calculations.brush_seal.model.tabulated import Accuracy, accuracy
from shaftworks.core.values import Values

_SIZES = [field.name for field in fields(Seal)]


def seal_of(geometry: Geometry) -> Seal:
    """A seal with an interference is one that touches."""
    sizes = {name: getattr(geometry, name) for name in _SIZES}
    return Seal(**sizes | {"clearance": (geometry.clearance + abs(geometry.clearance)) / 2})


def interference(inputs: BrushSeal) -> Values:
    excursion = 0.0 if inputs.rotor_excursion is None else inputs.rotor_excursion
    return bristles.interference(excursion, inputs.clearance)


def shaft_speed(inputs: BrushSeal) -> Values | None:
    """None if it is given nowhere."""
    return inputs.openfoam.shaft_speed if inputs.shaft_speed is None else inputs.shaft_speed


def built_in_method(inputs: BrushSeal) -> str:
    """The 2-D method stands in for OpenFOAM wherever many solves are needed."""
    return "porous-2d" if inputs.method == "openfoam" else inputs.method


def is_blended(inputs: BrushSeal) -> bool:
    return inputs.method != "reference" and inputs.reference_seal == "auto"


def accuracy_of(inputs: BrushSeal) -> Accuracy:
    return accuracy(inputs.method, is_blended(inputs))


def labyrinth_of(inputs: BrushSeal) -> Labyrinth:
    return Labyrinth(inputs.shaft_diameter, **vars(inputs.labyrinth))


def pressure_field(inputs: BrushSeal) -> str:
    """The input that sets the pressure ratio."""
    return "inlet_pressure" if inputs.pressure_ratio is None else "pressure_ratio"


def contact_field(inputs: BrushSeal) -> str:
    """The input that sets the interference."""
    return "clearance" if inputs.rotor_excursion is None else "rotor_excursion"


def pressure_ratio(inputs: BrushSeal) -> Values:
    if inputs.inlet_pressure is None:
        assert inputs.pressure_ratio is not None
        return inputs.pressure_ratio
    return inputs.inlet_pressure / inputs.outlet_pressure
