"""Where each part of one design stands at each instant of the cycle, and where the cycle jams."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from shaftworks.calculations.geokhod.model.cycle import (
    Cycle,
    Direction,
    HalfCycle,
    needed_lift,
    stroke_start,
)
from shaftworks.calculations.geokhod.model.passage import drift
from shaftworks.calculations.geokhod.model.ring import EVEN, ODD, Ring

# Where the stroke and the lift end, as fractions of half a cycle. They only pace the animation.
STROKE_ENDS, LIFT_ENDS = 0.6, 0.76

Action = Literal["drives", "returns", "rides", "lifts", "waits", "enters"]


@dataclass(frozen=True)
class Jam:
    """Where the cycle stops. `rods` are all that are stuck, the worst first; `amount` is by how much."""

    cause: Literal["too_thick", "misses", "strikes_land", "masked"]
    phase: float
    rods: tuple[int, ...]
    amount: float


@dataclass(frozen=True)
class Motion(Cycle):
    jam: Jam | None


@dataclass(frozen=True)
class GroupPose:
    """`travelled` is the arc from the retracted position; `radius` is where the pins are being sent."""

    action: Action
    travelled: float
    radius: float


@dataclass(frozen=True)
class Pose:
    """The mechanism at one instant. `jam` is set once the cycle has stopped."""

    rotation: float
    groups: dict[int, GroupPose]
    jam: Jam | None = None

    def of(self, rod: int) -> GroupPose:
        return self.groups[ODD if rod % 2 else EVEN]


def motion_of(cycle: Cycle, masked_by: float = 0.0) -> Motion:
    """`masked_by` is the arc by which the reverse ring stops short of opening this crown."""
    jam = Jam("masked", 0.0, tuple(cycle.ring.rods(EVEN)), masked_by) if masked_by else _first_jam(cycle)
    return Motion(cycle.ring, cycle.direction, cycle.way_in, cycle.way_out, cycle.halves, jam)


def _find_miss(cycle: Cycle, offsets: dict[int, float], limit: float, phase: float) -> Jam | None:
    excess = {rod: cycle.mouth.miss(offset) - limit for rod, offset in offsets.items()}
    stuck = [rod for rod in excess if excess[rod] > 1e-12 * cycle.ring.radius]
    stuck.sort(key=lambda rod: -round(excess[rod], 10))
    return Jam("misses", phase, tuple(stuck), abs(offsets[stuck[0]])) if stuck else None


def _first_jam(cycle: Cycle) -> Jam | None:
    ring, groove = cycle.ring, cycle.ring.groove
    if groove.pin_diameter > groove.seat_diameter * (1 + 1e-12):
        return Jam("too_thick", 0.0, tuple(ring.rods(EVEN)), groove.pin_diameter - groove.seat_diameter)
    at_start = {rod: cycle.way_in.offset(rod, cycle.halves[0].start) for rod in ring.rods(EVEN)}
    if jam := _find_miss(cycle, at_start, groove.play, 0.0):
        return jam
    for index, half in enumerate(cycle.halves):
        needed = needed_lift(ring, half)
        if ring.pin_lift < needed * (1 - 1e-12):
            phase = (index + STROKE_ENDS * _fraction_before_strike(cycle, half)) / 2
            return Jam("strikes_land", phase, tuple(ring.rods(half.entering_group)), needed - ring.pin_lift)
        if jam := _find_miss(cycle, half.offsets, cycle.mouth.reach, (index + 1) / 2):
            return jam
    return None


def _last_free(is_blocked: Callable[[float], bool], start: float, stop: float, steps: int) -> float:
    """How far one gets from `start` towards `stop`: in even steps to the first obstacle, then by halves."""
    free = start
    for step in range(steps + 1):
        blocked = start + (stop - start) * step / steps
        if is_blocked(blocked):
            while abs(blocked - free) > 1e-10 * abs(stop - start):
                middle = (free + blocked) / 2
                free, blocked = (free, middle) if is_blocked(middle) else (middle, blocked)
            return free
        free = blocked
    return stop


def _pin_angle(ring: Ring, rod: int, travelled: float, radius: float) -> float:
    return ring.pin_angle(rod, travelled) + drift(ring, travelled, radius) / ring.radius


def _fraction_before_strike(cycle: Cycle, half: HalfCycle) -> float:
    """The fraction of the stroke after which a returning pin, lifted too little, runs into metal."""
    ring, lifted = cycle.ring, cycle.ring.radius - cycle.ring.pin_lift

    def strikes(fraction: float) -> bool:
        at = _stroke_pose(cycle, half, fraction)
        angle = _pin_angle(ring, half.entering_group, at.groups[half.entering_group].travelled, lifted)
        return ring.stop_radius(angle, at.rotation) < lifted

    return _last_free(strikes, 0.0, 1.0, 48)


def pose(cycle: Motion, phase: float) -> Pose:
    """The mechanism at a fraction of the cycle. From a jam on, it stands still."""
    if cycle.jam and phase >= cycle.jam.phase:
        return replace(_moving_pose(cycle, cycle.jam.phase), jam=cycle.jam)
    return _moving_pose(cycle, phase)


def _moving_pose(cycle: Motion, phase: float) -> Pose:
    index = int(phase > 0.5)
    half, fraction = cycle.halves[index], 2 * phase - index
    if fraction <= STROKE_ENDS:
        return _stroke_pose(cycle, half, fraction / STROKE_ENDS)
    ring, start = cycle.ring, stroke_start(cycle.ring, cycle.direction)
    lifted, play, rides = ring.radius - ring.pin_lift, ring.groove.play, ring.groove.is_one_way
    waiting = ring.radius if rides else lifted
    if fraction <= LIFT_ENDS:
        radius = ring.radius + (waiting - ring.radius) * (fraction - STROKE_ENDS) / (LIFT_ENDS - STROKE_ENDS)
        leaving = GroupPose("waits" if rides else "lifts", ring.travel - start, radius)
        rotation = (
            half.end + cycle.direction * (play - cycle.way_out.offset_on_exit(play, radius)) / ring.radius
        )
        return Pose(
            rotation, {half.driving_group: leaving, half.entering_group: GroupPose("waits", start, waiting)}
        )
    radius = ring.radius - ring.pin_lift * (1 - fraction) / (1 - LIFT_ENDS)
    offset, shift = half.offsets[half.entering_group] + cycle.mouth.centre, 0.0
    if not (cycle.jam and cycle.jam.phase == (index + 1) / 2):
        shift = offset - cycle.way_in.offset_on_entry(offset, radius)
    return Pose(
        half.end + cycle.direction * (half.drag + shift) / ring.radius,
        {
            half.driving_group: GroupPose("waits", ring.travel - start, waiting),
            half.entering_group: GroupPose("enters", start, ring.radius if rides else radius),
        },
    )


def _stroke_pose(cycle: Cycle, half: HalfCycle, fraction: float) -> Pose:
    """Both groups' pistons move at the same steady speed."""
    ring = cycle.ring
    extension = fraction if cycle.direction == Direction.FORWARD else 1 - fraction
    driving = GroupPose("drives", ring.travel_at(extension), ring.radius)
    returning = GroupPose("returns", ring.travel_at(1 - extension), ring.radius - ring.pin_lift)
    if ring.groove.is_one_way:
        returning = replace(returning, action="rides", radius=ring.radius)
    turned = max(0.0, abs(driving.travelled - stroke_start(ring, cycle.direction)) - half.slack)
    rotation = half.start + cycle.direction * turned / ring.radius
    return Pose(rotation, {half.driving_group: driving, half.entering_group: returning})


def pin_position(ring: Ring, at: Pose, rod: int) -> tuple[float, float]:
    """Angle and radius of a pin's centre: where it is sent, or where the metal stops it."""
    group = at.of(rod)
    if at.jam and at.jam.cause == "masked":
        group = replace(group, radius=ring.groove.clearing_radius)
    if not ring.swings:
        angle = ring.pin_angle(rod, group.travelled)
        return angle, min(group.radius, ring.stop_radius(angle, at.rotation))
    radius = group.radius

    def is_blocked(level: float) -> bool:
        return ring.stop_radius(_pin_angle(ring, rod, group.travelled, level), at.rotation) < level - 1e-9

    if (at.jam or ring.groove.is_one_way) and radius > ring.groove.clearing_radius:
        is_seated = group.action == "drives" and not is_blocked(radius)
        radius = radius if is_seated else _last_free(is_blocked, ring.groove.clearing_radius, radius, 12)
    return _pin_angle(ring, rod, group.travelled, radius), radius


def first_touch(cycle: Cycle) -> float:
    """The phase at which the pins of the first handover reach the ramps, or the bottom if they need none."""
    ring = cycle.ring
    level = ring.groove.stop_radius(max(cycle.halves[0].offsets.values(), key=abs))
    way_left = (ring.radius - (ring.groove.land_radius if ring.swings else level)) / ring.pin_lift
    return (1 - min(way_left, 1) * (1 - LIFT_ENDS)) / 2
