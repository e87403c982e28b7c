"""What a calculation's `evaluate` finds, for one design or for an array of them."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Generic

from shaftworks.core.inputs.rules import Rule
from shaftworks.core.results.result import Check, RangeFlag, StateT
from shaftworks.core.text.wording import Wording
from shaftworks.core.values import Flags, Values


@dataclass(frozen=True, eq=False)
class Evaluation(Generic[StateT]):
    """Each number is one value, or one for each design. NaN stands where there is no answer.

    state:     what the model found on the way, for the notices, the steps and the pages.
    ranges:    where a method is used outside its range.
    refusals:  faults that show only in solving. One design is refused with the first that it has, and a batch
               leaves such designs unsolved.
    deferred:  designs that a batch leaves unsolved although a single solve answers them, in another way.
    words:     the results that are no numbers. A batch has none.
    """

    values: Mapping[str, Values]
    checks: Sequence[Check[Values]]
    state: StateT
    _: KW_ONLY
    ranges: Sequence[RangeFlag] = ()
    refusals: Sequence[Rule] = ()
    deferred: Flags = False
    words: Mapping[str, Wording] = field(default_factory=dict)
