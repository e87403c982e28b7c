"""The flow problem that the 2-D solver and OpenFOAM share, and the field that both return.

x runs downstream from the pack's upstream face, and y outward from the shaft's surface.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftworks.calculations.brush_seal.model.operating_point import OperatingPoint
from shaftworks.calculations.brush_seal.model.resistance import Resistance, resistance
from shaftworks.calculations.brush_seal.model.seal import Seal
from shaftworks.core.values import Floats

# A narrower gap is finer than any pore of the pack, and counts as closed.
CLOSED_GAP = 1e-6


@dataclass(frozen=True)
class Section:
    """A seal at work: its pack is `thickness` thick and stands `clearance` off the shaft.

    With `free_swirl` the gas may turn with the lay of the bristles, as in OpenFOAM's segment.
    """

    seal: Seal
    thickness: float
    clearance: float
    law: str
    point: OperatingPoint
    free_swirl: bool = False

    @property
    def gap(self) -> float:
        return self.clearance if self.clearance >= CLOSED_GAP else 0.0

    @property
    def medium(self) -> Resistance:
        return resistance(self.law, self.seal, self.thickness)

    @cached_property
    def heights(self) -> list[float]:
        """The heights at which a boundary changes, from the bristle tips to their roots.

        A plate edge within a hundredth of the fence height of another is taken to be level with it.
        """
        seal = self.seal
        levels = [self.gap, seal.fence_height, float(seal.root_height)]
        edges = [seal.fence_height + seal.cavity_land] if seal.has_cavity else []
        edges += [seal.front_plate_gap] if seal.front_plate_gap and seal.has_front_plate else []
        for edge in edges:
            if min(abs(edge - level) for level in levels) > seal.fence_height / 100:
                levels.append(edge)
        return sorted(levels)

    def _nearest_height(self, height: float) -> float:
        return min(self.heights[1:], key=lambda level: abs(level - height))

    @property
    def front_edge(self) -> float:
        """The height up to which the pack's upstream face is open."""
        return self._nearest_height(self.seal.front_plate_gap or 1.0)

    @property
    def cavity_edge(self) -> float:
        """The height at which the cavity starts; without one, the bristles' roots."""
        seal = self.seal
        above_fence = [level for level in self.heights if level > seal.fence_height]
        start = seal.fence_height + seal.cavity_land if seal.has_cavity else 1.0
        return min(above_fence, key=lambda level: abs(level - start))


@dataclass(frozen=True, eq=False)
class FlowField:
    """Cell pressures by [row, column], NaN in the plates. Flows are for the whole ring.

    `stream[i, j]` is the flow that crosses `x_edges[j]` below `y_edges[i]`. `upstream_face` and
    `downstream_face` are the pressures on the pack's two faces, by row.
    """

    section: Section
    x_edges: Floats
    y_edges: Floats
    pressure: Floats
    stream: Floats
    upstream_face: Floats
    downstream_face: Floats
    inflow: float
    outflow: float
    iterations: int

    @property
    def mass_flow(self) -> float:
        return (self.inflow + self.outflow) / 2

    @property
    def imbalance(self) -> float:
        return abs(self.inflow - self.outflow) / self.mass_flow

    @cached_property
    def heights(self) -> Floats:
        return (self.y_edges[1:] + self.y_edges[:-1]) / 2

    @property
    def gap_flow(self) -> float:
        """What leaves the free gap at the pack's downstream face."""
        column = np.argmin(abs(self.x_edges - self.section.thickness))
        return float(np.interp(self.section.gap, self.y_edges, self.stream[:, column]))

    @property
    def ring_areas(self) -> Floats:
        """The face area of the pack in each row."""
        areas = 2 * np.pi * (self.section.seal.radius + self.heights) * np.diff(self.y_edges)
        return np.where(self.heights > self.section.gap, areas, 0.0)

    @property
    def axial_load(self) -> float:
        """The pressure force on the pack, which presses the bristles onto the backing plate."""
        return float(self.ring_areas @ (self.upstream_face - self.downstream_face))

    def streamline(self, fraction: float) -> Floats:
        """Points of the line that has `fraction` of the leakage between itself and the shaft."""
        level = fraction * self.mass_flow
        columns = np.flatnonzero(self.stream.max(axis=0) >= level)
        above = np.argmax(self.stream[:, columns] >= level, axis=0)
        low, high = self.stream[above - 1, columns], self.stream[above, columns]
        rise = (level - low) / (high - low) * np.diff(self.y_edges)[above - 1]
        return np.column_stack([self.x_edges[columns], self.y_edges[above - 1] + rise])
