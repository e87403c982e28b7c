"""The oil that reaches the slots: its flow, and the heat that it brings from the converter."""

from shaftworks.core.formulas import ASSUMED, Formula
from shaftworks.core.values import Values

PUMPED_FLOW = Formula("Q = Q_f * n_p / n_f", ASSUMED)


def pumped_flow(stated_flow: Values, pump_speed: Values, stated_speed: Values) -> Values:
    """From a displacement pump on the impeller, whose own leakage is left out.

    >>> print(pumped_flow(100.0, 1500.0, 2000.0))
    75.0
    """
    return stated_flow * (pump_speed / stated_speed)


CIRCUIT_TEMPERATURE = Formula("T_c = T + P_c / (ρ * c * Q)", ASSUMED)


def warmed_temperature(temperature: Values, heat: Values, heat_capacity: Values, flow: Values) -> Values:
    """The feed carries all the converter's heat away. `heat_capacity` is ρ c.

    >>> print(f"{warmed_temperature(363.0, 34e3, 850 * 2000, 2e-3):.0f} K")
    373 K
    """
    return temperature + heat / (heat_capacity * flow)
