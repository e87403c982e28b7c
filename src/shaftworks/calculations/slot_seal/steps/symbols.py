"""The terms of the steps and the formulas that are no input, result or earlier step."""

from shaftworks.calculations.slot_seal.inputs import SLOTS, SUBSCRIPTS
from shaftworks.calculations.slot_seal.outputs import SMALL_POWER
from shaftworks.core.results.steps import Term
from shaftworks.core.text.wording import Text, prefix_subject
from shaftworks.core.units.dimensions import (
    AREA,
    CLEARANCE,
    DENSITY,
    EXPANSION,
    HEAD,
    KINEMATIC_VISCOSITY,
    LENGTH,
    NUMBER,
    SPECIFIC_HEAT,
    TEMPERATURE,
    TEMPERATURE_RISE,
    VELOCITY,
    VOLUME_FLOW,
)

_OF_EACH_SLOT = {
    "D_{}": (Text("mean diameter"), LENGTH),
    "l_{}": (Text("length"), LENGTH),
    "δ_{}": (Text("radial clearance"), CLEARANCE),
    "δ_{}0": (Text("radial clearance as drawn"), CLEARANCE),
    "e_{}": (Text("relative eccentricity"), NUMBER),
    "Δ_{}": (Text("runout"), CLEARANCE),
    "H_{}": (Text("head lost"), HEAD),
    "EI_{}": (Text("lower deviation of the bore"), CLEARANCE),
    "ES_{}": (Text("upper deviation of the bore"), CLEARANCE),
    "ei_{}": (Text("lower deviation of the shaft"), CLEARANCE),
    "es_{}": (Text("upper deviation of the shaft"), CLEARANCE),
}

# What the model's formulas give for any slot, in the manual's table.
_QUANTITIES = {
    "f": (Text("Flow area of a slot"), AREA),
    "f_d": (Text("Flow area of the drain"), AREA),
    "U": (Text("Surface speed of the shaft, with n in rpm"), VELOCITY),
    "w": (Text("Combined speed"), VELOCITY),
    "Re": (Text("Reynolds number"), NUMBER),
    "Re_c": (Text("Combined Reynolds number"), NUMBER),
    "Ta": (Text("Taylor number"), NUMBER),
    "t": (Text("Place in the transition"), NUMBER),
    "s": (Text("Turbulent weight"), NUMBER),
    "k": (Text("Eccentricity factor"), NUMBER),
    "λ": (Text("Friction factor"), NUMBER),
    "λ_L": (Text("Laminar friction factor"), NUMBER),
    "λ_T": (Text("Turbulent friction factor"), NUMBER),
    "μ": (Text("Discharge coefficient"), NUMBER),
    "H": (Text("Head lost in a slot"), HEAD),
    "x": (Text("Relative stator head"), NUMBER),
    "P": (Text("Shear power"), SMALL_POWER),
    "P_L": (Text("Laminar shear power"), SMALL_POWER),
    "P_T": (Text("Turbulent shear power"), SMALL_POWER),
    "ΔT": (Text("Temperature rise"), TEMPERATURE_RISE),
    "ε": (Text("Thermal strain of the housing less that of the shafts"), NUMBER),
    "δ": (Text("Working radial clearance"), CLEARANCE),
    "h": (Text("Narrowest running gap"), CLEARANCE),
    "h_min": (Text("Gap that the roughness of both surfaces fills"), CLEARANCE),
    "W": (Text("ASTM D341 ordinate"), NUMBER),
    "Y": (Text("Viscosity in cSt, before the correction for thin oils"), NUMBER),
}

SYMBOLS = {
    **{symbol: Term(label, dimension) for symbol, (label, dimension) in _QUANTITIES.items()},
    "n_p": Term(Text("Pump speed in rpm")),
    "n_0": Term(Text("Pump speed of the stator table in rpm")),
    "n_f": Term(Text("Pump speed of the stated feed in rpm")),
    "Q_f": Term(Text("Feed flow as stated"), VOLUME_FLOW),
    "Q_0": Term(Text("Feed flow"), VOLUME_FLOW),
    "c": Term(Text("Specific heat"), SPECIFIC_HEAT),
    "ρ_0": Term(Text("Density as stated"), DENSITY),
    "T_ρ": Term(Text("Density measured at"), TEMPERATURE),
    "T_0": Term(Text("Temperature at which sizes are drawn"), TEMPERATURE),
    "T_1": Term(Text("First temperature"), TEMPERATURE),
    "T_2": Term(Text("Second temperature"), TEMPERATURE),
    "ν_1": Term(Text("First viscosity"), KINEMATIC_VISCOSITY),
    "ν_2": Term(Text("Second viscosity"), KINEMATIC_VISCOSITY),
    "T_s": Term(Text("Shaft temperature"), TEMPERATURE),
    "T_h": Term(Text("Housing temperature"), TEMPERATURE),
    "α_s": Term(Text("Shaft expansion"), EXPANSION),
    "α_h": Term(Text("Housing expansion"), EXPANSION),
    **{
        symbol.format(subscript): Term(prefix_subject(SLOTS[slot], label), dimension)
        for slot, subscript in SUBSCRIPTS.items()
        for symbol, (label, dimension) in _OF_EACH_SLOT.items()
    },
}
