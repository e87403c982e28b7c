"""Rules across fields. A calculation has one list of them, for one design and for arrays of designs alike."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from shaftworks.core.errors import InputError, Problem
from shaftworks.core.inputs.entries import InputsT
from shaftworks.core.text.wording import Text
from shaftworks.core.values import Flags


@dataclass(frozen=True, eq=False)
class Rule:
    """`is_broken` is a flag, or an array of them for a batch.

    A message that quotes numbers is given as a function, which is called only for one design that breaks it.
    """

    is_broken: Flags
    field: str
    message: Text | Callable[[], Text]

    def problem(self) -> Problem:
        return Problem(self.field, self.message if isinstance(self.message, Text) else self.message())


# Each entry yields rules that can be judged together. It may assume that those of earlier entries hold.
Rules = Sequence[Callable[[InputsT], Iterable[Rule]]]


def require_value(value: object, field: str) -> Rule:
    """For an input that only some choices need."""
    return Rule(value is None, field, Text("A value is required."))


def refuse(rules: Iterable[Rule]) -> None:
    """Raise an `InputError` that names each field whose rule is broken, once."""
    problems: dict[str, Problem] = {}
    for rule in rules:
        if rule.is_broken and rule.field not in problems:
            problems[rule.field] = rule.problem()
    if problems:
        raise InputError.of(problems.values())


def enforce(rules: Rules[InputsT], inputs: InputsT) -> None:
    for entry in rules:
        refuse(entry(inputs))


def valid_mask(rules: Iterable[Rule]) -> Flags:
    """A flag for each design of a batch that breaks none of the rules."""
    sound: Flags = np.True_
    for rule in rules:
        sound = sound & np.logical_not(rule.is_broken)
    return sound
