"""What the model found on the way to the values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from shaftworks.calculations.slot_seal.model.envelope import Envelope
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.core.results.result import Result
from shaftworks.core.values import Flags, Values


@dataclass(frozen=True, eq=False)
class SlotSealState:
    """Of one design, or of an array of them.

    point, cold:  the flows at the operating point, with the oil at work and at a cold start.
    worst:        the flows at the checked speed ratios and at every limit of the fits; `envelope` has their extremes.
    gaps:         the narrowest running gap of each slot.
    is_seized:    thermal growth closes a slot even at the middle of its fit. The flows then have no values.
    """

    point: Flows
    cold: Flows | None
    worst: Flows
    envelope: Envelope
    gaps: Mapping[str, Values]
    is_seized: Flags
    solve_range: Callable[[], Flows]

    @cached_property
    def over(self) -> Flows:
        """The flows of one design over the whole range of speed ratios. A batch never pays for them."""
        return self.solve_range()


SlotSealResult = Result[SlotSealState]
