"""The blockMeshDict: a wedge or a periodic segment about the x axis, graded toward the plates' corners."""

import itertools
import math
from dataclasses import dataclass

from shaftworks.calculations.brush_seal.model.section import Section
from shaftworks.engineering.gas import critical_ratio

# Cells along each direction, relative to the coarse mesh.
REFINEMENT = {"coarse": 1.0, "medium": 1.5, "fine": 2.25}
ANGLE = math.radians(1)
SEGMENT_LAYERS = 3
_GROWTH = 1.3


@dataclass(frozen=True)
class Stretch:
    """A run of cells along one direction; the last is `grading` times as long as the first."""

    start: float
    stop: float
    cells: int
    grading: float

    @property
    def middle(self) -> float:
        return (self.start + self.stop) / 2


def _stretches(marks: dict[float, float | None], largest: float, refinement: float) -> list[Stretch]:
    """Cells that grow away from each mark, starting at the size given there. None asks for no size."""

    def grow_cells(start: float, stop: float, size: float, outward: bool, limit: float) -> Stretch:
        length = stop - start
        size = min(size, length / 2)
        cells = max(2, math.ceil(math.log(1 + length * (_GROWTH - 1) / size) / math.log(_GROWTH)))
        grading = min(_GROWTH**cells, max(limit / size, 1))
        mean = size * (grading - 1) / math.log(grading) if grading > 1 else size
        cells = round(refinement * min(max(cells, math.ceil(length / mean)), 40))
        # blockMesh grades from the first cell to the last, so finer meshes keep the same mapping this way.
        grading **= (cells - 1) / cells
        return Stretch(start, stop, cells, grading if outward else 1 / grading)

    stretches = []
    for (start, first), (stop, last) in itertools.pairwise(sorted(marks.items())):
        if first and last:
            middle = (start + stop) / 2
            stretches += [
                grow_cells(start, middle, first, True, largest),
                grow_cells(middle, stop, last, False, largest),
            ]
        else:
            stretches.append(grow_cells(start, stop, first or last or largest, bool(first), math.inf))
    return stretches


def ends_at_pack(section: Section) -> bool:
    """Whether the outlet stands right behind the pack, and not beyond the backing plate.

    The solver cannot settle a supersonic jet. Behind a gap so near choking, the jet has no say upstream.
    """
    return section.gap > 0 and bool(section.point.ratio * critical_ratio(section.point.gas.gamma) > 1.15)


def _layout(section: Section, refinement: float) -> tuple[list[Stretch], list[Stretch]]:
    seal, thickness, gap = section.seal, section.thickness, section.gap
    fence, root, plate = seal.fence_height, section.heights[-1], seal.backing_plate_thickness
    fine = min(thickness, fence - gap) / 80
    lip = min(fine, max(gap / 6, fine / 3)) if gap else 3 * fine
    room = max(2 * fence, root / 3)
    along: dict[float, float | None] = {-room: None, 0: lip, thickness: fine}
    if section.front_edge < root:
        along |= {-plate: plate / 6, 0: min(lip, fine)}
        along[-plate - room] = along.pop(-room)
    depth = seal.cavity_depth if section.cavity_edge < root else 0
    behind: list[Stretch] = []
    beyond: dict[float, float | None] = {thickness + depth: depth / 4} if depth else {}
    if ends_at_pack(section):
        outlet = thickness + min(2 * fine / refinement, depth / 2 or math.inf)
        behind, beyond = [Stretch(thickness, outlet, 2, 1)], {outlet: fine, **beyond}
    else:
        beyond |= {thickness: fine, thickness + plate: plate / 8, thickness + plate + room: None}
    across: dict[float, float | None] = dict.fromkeys(section.heights, 2 * fine)
    across |= {gap: min(gap / 8, 2 * fine) if gap else 4 * fine, fence: fine, root: None}
    radial = _stretches(across, root / 10, refinement)
    if gap:
        radial = [*_stretches({0: gap / 14, gap: gap / 14}, gap / 7, refinement), *radial]
    before = _stretches(along, thickness / 8, refinement)
    return [*before, *behind, *_stretches(beyond, plate / 8, refinement)], radial


def block_mesh(section: Section, mesh: str, is_segment: bool) -> str:
    along, across = _layout(section, REFINEMENT[mesh])
    seal, thickness = section.seal, section.thickness

    last = len(along) - 1
    if ends_at_pack(section):
        last = next(i for i, stretch in enumerate(along) if stretch.middle > thickness)

    def is_fluid(i: int, j: int) -> bool:
        if not (0 <= i < len(along) and 0 <= j < len(across)):
            return False
        x, y = along[i].middle, across[j].middle
        in_front_plate = -seal.backing_plate_thickness < x < 0 and y > section.front_edge
        in_backing_plate = 0 < x - thickness < seal.backing_plate_thickness and y > seal.fence_height
        in_cavity = 0 < x - thickness < seal.cavity_depth and y > section.cavity_edge
        return in_cavity or not (in_front_plate or in_backing_plate or i > last)

    vertices: dict[tuple[int, int, int], int] = {}

    def corners(*places: tuple[int, int, int]) -> str:
        return "(" + " ".join(str(vertices.setdefault(place, len(vertices))) for place in places) + ")"

    blocks = []
    patches: dict[str, list[str]] = {
        name: [] for name in ("inlet", "outlet", "shaft", "walls", "back", "front")
    }
    for (i, x), (j, y) in itertools.product(enumerate(along), enumerate(across)):
        if not is_fluid(i, j):
            continue
        ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
        back, front = [(*corner, 0) for corner in ring], [(*corner, 1) for corner in ring]
        zone = "pack " if 0 < x.middle < thickness and y.middle > section.gap else ""
        blocks.append(
            f"hex {corners(*back, *front)} {zone}({x.cells} {y.cells} {SEGMENT_LAYERS if is_segment else 1}) "
            f"simpleGrading ({x.grading:.8g} {y.grading:.8g} 1)"
        )
        patches["back"].append(corners(back[0], *back[:0:-1]))
        patches["front"].append(corners(*front))
        sides = [
            ((i, j - 1), "shaft" if j == 0 else "walls"),
            ((i + 1, j), "outlet" if i == last else "walls"),
            ((i, j + 1), "walls"),
            ((i - 1, j), "inlet" if i == 0 else "walls"),
        ]
        for n, (neighbour, patch) in enumerate(sides):
            if not is_fluid(*neighbour):
                patches[patch].append(corners(back[n], back[(n + 1) % 4], front[(n + 1) % 4], front[n]))

    xs = [along[0].start, *(stretch.stop for stretch in along)]
    radii = [seal.radius + y for y in (0, *(stretch.stop for stretch in across))]
    cosine, sine = math.cos(ANGLE / 2), math.sin(ANGLE / 2)
    points = [
        f"({xs[i]:.15g} {radii[j] * cosine:.15g} {(2 * k - 1) * radii[j] * sine:.15g})"
        for i, j, k in vertices
    ]
    arcs = [
        f"arc {number} {vertices[i, j, 1]} ({xs[i]:.15g} {radii[j]:.15g} 0)"
        for (i, j, k), number in vertices.items()
        if is_segment and k == 0
    ]
    kinds = {"inlet": "patch", "outlet": "patch", "shaft": "wall", "walls": "wall"}
    for side, other in (("back", "front"), ("front", "back")):
        turn = "transform rotational; rotationAxis (1 0 0); rotationCentre (0 0 0)"
        kinds[side] = f"cyclic; neighbourPatch {other}; {turn}" if is_segment else "wedge"
    boundary = [
        f"{name} {{ type {kinds[name]}; faces ({' '.join(faces)}); }}" for name, faces in patches.items()
    ]
    lists = {"vertices": points, "blocks": blocks, "edges": arcs, "boundary": boundary}
    return "".join(
        f"{name}\n(\n" + "".join(f"    {line}\n" for line in lines) + ");\n\n"
        for name, lines in lists.items()
    )
