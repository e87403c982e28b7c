"""The flows at the operating point and over the speed ratios."""

from dataclasses import replace

import numpy as np

from shaftworks.calculations.slot_seal.inputs import SLOTS, SealInputs
from shaftworks.calculations.slot_seal.model import published
from shaftworks.calculations.slot_seal.model.slot import flow_regime
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.calculations.slot_seal.outputs import SPEED_RANGE
from shaftworks.calculations.slot_seal.pages.plotting import (
    SPEED_RATIO,
    axis_of,
    design_mark,
    leakage_limits,
    symbol_column,
)
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.figures.figure import Axis, Chart, Column, Figure, Series, Table
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import HEAD, NUMBER, PRESSURE, VELOCITY, VOLUME_FLOW
from shaftworks.core.values import Values

_SHOWN = (
    "speed_ratio",
    "reactor_head",
    "circuit_head",
    "circuit_pressure",
    "chamber_pressure",
    "turbine_share",
    "drain_share",
    "housing_leakage",
)
_REGIMES = {"laminar": Text("laminar"), "transitional": Text("transitional"), "turbulent": Text("turbulent")}


def _paths_table(seal: SealInputs, point: Flows) -> Table:
    unit, drain, is_network = point.unit, point.unit.drain, seal.method == "network"
    slots = list(unit.slots.values())
    flows, drain_flow = list(point.slot_flows().values()), point.second.drain_flow
    pairs = list(zip(slots, flows, strict=True))
    heads = [*point.slot_heads().values(), point.second.head - is_network * unit.back_head]
    coefficients: list[Values]
    if is_network:
        coefficients = [*(float(slot.discharge_coefficient(flow)) for slot, flow in pairs), drain.coefficient]
    else:
        through = replace(unit, feed_flow=point.seal_flow)
        coefficients = [*published.coefficients(through, 1), *published.coefficients(through, 2)]
        coefficients.append(published.drain_coefficient(unit, coefficients[-1]))
    reynolds = [
        *(slot.reynolds(flow) for slot, flow in pairs),
        drain.reynolds(drain_flow, unit.viscosity),
    ]
    columns = [
        Column(Text("Flow path"), [*SLOTS.values(), Text("Drain")]),
        Column(Text("Oil flow"), [*flows, drain_flow], VOLUME_FLOW),
        Column("H", heads, HEAD),
        Column("Δp", [unit.pressure(head) for head in heads], PRESSURE),
        Column("v", [*(flow / slot.area for slot, flow in pairs), drain_flow / drain.area], VELOCITY, 3),
        Column("μ", coefficients, NUMBER, 3),
        Column("Re", reynolds, NUMBER, 3),
        Column("Ta", [*(slot.taylor_number for slot in slots), None], NUMBER, 3),
    ]
    if is_network:
        regimes = [_REGIMES[flow_regime(slot.combined_reynolds(flow))] for slot, flow in pairs]
        columns.append(Column(Text("Flow regime"), [*regimes, None]))
    caption = Text(
        "H and Δp are lost along the path, v is the mean speed, μ the discharge coefficient, "
        "Re the Reynolds number at the path's own flow and Ta the Taylor number."
    )
    return Table(Text("Paths at speed ratio {ratio}", ratio=seal.speed_ratio), columns, caption=caption)


def flows_page(seal: SealInputs, result: SlotSealResult, progress: Progress) -> list[Figure]:
    point, over, table = result.state.point, result.state.over, result.tables[SPEED_RANGE.name]
    ratios = np.asarray(over.unit.speed_ratio)
    heads = Chart(
        Text("Heads against speed ratio"),
        SPEED_RATIO,
        Axis(Text("Head of oil"), HEAD),
        [
            Series(Text("Circuit head"), ratios, over.circuit_head, "bold"),
            Series(Text("Chamber head"), ratios, over.second.head),
            Series(Text("Stator head"), ratios, over.unit.stator_head, "dashed"),
            design_mark(seal.speed_ratio, point.circuit_head),
        ],
    )
    leakage = Chart(
        Text("Leakage against speed ratio"),
        SPEED_RATIO,
        axis_of(
            "housing_leakage",
            up_to=1.3 * max(float(np.max(over.housing_leakage)), seal.requirements.max_leakage or 0),
        ),
        [
            Series(Text("Both slots"), ratios, over.housing_leakage, "bold"),
            Series(Text("Pump shaft"), ratios, over.second.pump_flow),
            Series(Text("Turbine shaft"), ratios, over.second.turbine_flow, "dashed"),
            design_mark(seal.speed_ratio, point.housing_leakage),
        ],
        leakage_limits(seal),
    )
    rows = Table(
        SPEED_RANGE.label,
        [symbol_column(SPEED_RANGE[name], table[name]) for name in _SHOWN],
        caption=Text(
            "H_c and p_c are in the circuit and p_k is in the chamber. α is the turbine slot's fraction of the "
            "feed, q is the drain's, and Q_h is the housing leakage."
        ),
        current=int(abs(ratios - seal.speed_ratio).argmin()),
    )
    return [_paths_table(seal, point), heads, leakage, rows]
