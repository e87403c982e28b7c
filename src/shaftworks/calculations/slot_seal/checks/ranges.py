"""Where a method is used outside its range. A flag of one slot has a field of that slot."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.conversion.clearances import closed_slots
from shaftworks.calculations.slot_seal.conversion.materials import viscosity_points
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.model.drain import DRAIN_REYNOLDS
from shaftworks.calculations.slot_seal.model.envelope import Envelope
from shaftworks.calculations.slot_seal.model.heat import SMALL_RISE
from shaftworks.calculations.slot_seal.model.published import LAMINAR_PIPE
from shaftworks.calculations.slot_seal.model.slot import LONG_ENOUGH, NARROW, NO_VORTICES, SHORT_ENOUGH
from shaftworks.calculations.slot_seal.model.unit import CIRCUIT_PRESSURES
from shaftworks.calculations.slot_seal.outputs import worst_name
from shaftworks.calculations.slot_seal.state import SlotSealState
from shaftworks.core.formulas import Range
from shaftworks.core.results.result import RangeFlag
from shaftworks.core.values import Values

_FREEZING = 273.15
_ONE_REGIME = Range("min(Re_c / Re_lam, Re_turb / Re_c)", maximum=1)
_SMALL_DRAIN = Range("d / D", maximum=0.5)


def heat_code(seal: SealInputs) -> str:
    return "hot-slot" if seal.is_coupled else "slot-heating"


def peak_pressure(values: Mapping[str, Values]) -> Values:
    """In the circuit, hot or cold."""
    hot, cold = (
        values.get(worst_name(name, values), 0.0) for name in ("max_circuit_pressure", "max_cold_pressure")
    )
    return np.fmax(hot, cold)


def _network_flags(seal: SealInputs, envelope: Envelope) -> Iterator[RangeFlag]:
    for name, depth in envelope.transition_depth.items():
        yield RangeFlag.of("transition", _ONE_REGIME, depth, seal.gap_field(name))
    reynolds = envelope.drain_reynolds
    is_viscous = DRAIN_REYNOLDS.excludes(reynolds) & np.logical_not(seal.is_cold_start)
    yield RangeFlag("viscous-drain", is_viscous, "drain.discharge_coefficient", DRAIN_REYNOLDS, reynolds)


def _published_flags(seal: SealInputs, values: Mapping[str, Values]) -> Iterator[RangeFlag]:
    """Beyond the range of α, the model gives no pressure."""
    names = "pressure_variation", "max_cold_pressure", "cold_circuit_pressure"
    yield RangeFlag(
        "share-out-of-range",
        np.isnan(sum(values.get(worst_name(name, values), 0.0) for name in names)),
        "reactor_table" if seal.reactor_source == "table" else "reactor_head",
    )
    yield RangeFlag.of("not-laminar", LAMINAR_PIPE, values["reynolds"], "method")


def _pressure_flags(seal: SealInputs, values: Mapping[str, Values]) -> Iterator[RangeFlag]:
    minimum = values[worst_name("min_circuit_pressure", values)]
    span, peak = CIRCUIT_PRESSURES, peak_pressure(values)
    yield RangeFlag("suction", minimum < span.minimum, seal.gap_field("pump_stage1"), span, minimum)
    yield RangeFlag("high-pressure", peak > span.maximum, "relief_pressure", span, peak)


def _rotation_flags(seal: SealInputs, envelope: Envelope) -> Iterator[RangeFlag]:
    # Nearly every seal heats cold oil, so the cold start has a note instead, as it has for the drain.
    is_warm = np.logical_not(seal.is_cold_start)
    for name, rise in envelope.rise.items():
        is_hot = SMALL_RISE.excludes(rise) & is_warm
        yield RangeFlag(heat_code(seal), is_hot, seal.gap_field(name), SMALL_RISE, rise)
    for name, taylor in envelope.taylor_number.items():
        yield RangeFlag.of("taylor-vortices", NO_VORTICES, taylor, seal.gap_field(name))


def _proportion_flags(seal: SealInputs, values: Mapping[str, Values]) -> Iterator[RangeFlag]:
    sizes = seal.slots().items()
    gaps = {
        name: np.maximum(size.clearance_limits()[1], values.get(f"{name}_working_clearance", 0.0))
        for name, size in sizes
    }
    for name, size in sizes:
        yield RangeFlag.of("wide-slot", NARROW, gaps[name] / size.diameter, seal.gap_field(name))
    for name, size in sizes:
        yield RangeFlag.of("short-slot", LONG_ENOUGH, size.length / gaps[name], f"{name}.length")
    for name, size in sizes:
        yield RangeFlag.of("long-slot", SHORT_ENOUGH, size.length / size.diameter, f"{name}.length")
    diameter = np.minimum(seal.pump_stage2.diameter, seal.turbine_stage2.diameter)
    yield RangeFlag.of("large-drain", _SMALL_DRAIN, seal.drain.diameter / diameter, "drain.diameter")


def _data_flags(seal: SealInputs) -> Iterator[RangeFlag]:
    if curve := seal.stator_curve():
        is_outside = (seal.speed_ratio < curve[0][0] - 1e-9) | (seal.speed_ratio > curve[0][-1] + 1e-9)
        yield RangeFlag("outside-table", is_outside, "speed_ratio")
    for name, temperature in seal.fluid.temperatures().items():
        # Below freezing, and below every point of the curve, the oil may be near its pour point.
        coldest = functools.reduce(np.minimum, [point[0] for point in viscosity_points(seal.fluid)])
        is_too_cold = temperature < np.minimum(coldest - 1e-6, _FREEZING)
        is_too_cold = is_too_cold & np.logical_not(name == "temperature" and seal.is_cold_start)  # said once
        yield RangeFlag("viscosity-extrapolated", is_too_cold, f"fluid.{name}")


def range_flags(seal: SealInputs, values: Mapping[str, Values], state: SlotSealState) -> list[RangeFlag]:
    flags = [
        *(
            _network_flags(seal, state.envelope)
            if seal.method == "network"
            else _published_flags(seal, values)
        ),
        *_pressure_flags(seal, values),
        *_rotation_flags(seal, state.envelope),
        *_proportion_flags(seal, values),
        *_data_flags(seal),
    ]
    if not np.any(state.is_seized):
        return flags
    # A seal that seizes has no flows of which anything else could be said.
    return [
        *(RangeFlag("seized", closed, seal.gap_field(name)) for name, closed in closed_slots(seal).items()),
        *(replace(flag, is_left=flag.is_left & np.logical_not(state.is_seized)) for flag in flags),
    ]
