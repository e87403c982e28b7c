"""The sizes of a slot and of the drain."""

from typing import Annotated

from shaftworks.core.inputs.fields import Count, Inputs, Quantity, Role, When
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import (
    CLEARANCE,
    LENGTH,
    PRESSURE,
)
from shaftworks.core.values import Values
from shaftworks.engineering.fits import Fit, FitField

MIN_CLEARANCE = 1e-7
NETWORK = When("method", ("network",))


def length_field(label: Text, symbol: str, help: Text | None = None) -> Quantity:
    return Quantity(label, symbol, LENGTH, minimum=1e-5, maximum=10, help=help)


def clearance_field(label: Text, symbol: str, help: Text, when: When | None = None) -> Quantity:
    return Quantity(label, symbol, CLEARANCE, minimum=MIN_CLEARANCE, maximum=0.1, help=help, when=when)


def pressure_field(
    label: Text, symbol: str, help: Text, when: When | None = None, role: Role | None = None
) -> Quantity:
    return Quantity(label, symbol, PRESSURE, role=role, minimum=0, maximum=1e9, help=help, when=when)


class SlotSize(Inputs):
    # The shafts' diameters belong to the converter.
    diameter: Annotated[
        float, Quantity(Text("Mean diameter"), "D", LENGTH, fixed=True, minimum=1e-3, maximum=10)
    ]
    clearance: Annotated[
        float | None,
        clearance_field(
            Text("Radial clearance"),
            "δ",
            Text("Half the difference between the bore and the shaft diameter."),
            When(".fit", (None,)),
        ),
    ] = None
    length: Annotated[float, length_field(Text("Slot length"), "l")]
    fit: Annotated[
        Fit | None,
        FitField(
            Text("Fit"),
            fixed=False,
            collapsed=True,
            help=Text(
                "An ISO 286 fit such as H9/b9, in place of the clearance; the diameter is then its nominal size. "
                "The slot is solved at the middle of the range, and the requirements are checked at its limits."
            ),
        ),
    ] = None
    eccentricity: Annotated[
        float,
        Quantity(
            Text("Relative eccentricity"),
            "e",
            fixed=True,
            minimum=0,
            maximum=1,
            when=NETWORK,
            collapsed=True,
            help=Text("The offset of the shaft divided by the radial clearance: 0 is centred, 1 touches."),
        ),
    ] = 0.0
    runout: Annotated[
        float | None,
        Quantity(
            Text("Runout, total reading"),
            "Δ_r",
            CLEARANCE,
            fixed=True,
            minimum=0,
            maximum=0.1,
            collapsed=True,
            help=Text(
                "The total indicator reading of the shaft in the bore. It turns the check for rubbing on."
            ),
        ),
    ] = None

    def clearance_limits(self) -> tuple[Values, Values]:
        """The minimum and the maximum radial clearance, as drawn."""
        if self.fit is None:
            assert self.clearance is not None
            return self.clearance, self.clearance
        minimum, maximum = self.fit.clearances(self.diameter)
        return minimum / 2, maximum / 2

    def mean_clearance(self) -> Values:
        minimum, maximum = self.clearance_limits()
        return (minimum + maximum) / 2 if self.fit else minimum


class Drain(Inputs):
    diameter: Annotated[float, length_field(Text("Hole diameter"), "D_d")]
    count: Annotated[int, Count(Text("Number of holes"), "z", fixed=True, minimum=1, maximum=100)] = 1
    discharge_coefficient: Annotated[
        float,
        Quantity(
            Text("Discharge coefficient"),
            "μ_d",
            role="coefficient",
            minimum=0.01,
            maximum=1,
            help=Text(
                "0.82 suits a hole three or four diameters long, and 0.62 a hole in a thin wall. "
                "The published method uses it only with each path's own coefficient."
            ),
        ),
    ] = 0.82
    back_pressure: Annotated[
        float,
        pressure_field(
            Text("Back-pressure, gauge"),
            "p_b",
            Text("The pressure behind the holes, above that in the housing."),
            NETWORK,
            role="operating",
        ),
    ] = 0.0
