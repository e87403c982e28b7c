"""The design around which a study is made, and what of it is held still."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from shaftworks.core.calculation import Calculation
from shaftworks.core.errors import InputError, Problem, RunError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.inputs.entries import Entry, entries, spell_changes
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.core.results.result import Result, plain
from shaftworks.core.text.wording import Text


def attempt(
    calculation: Calculation[Any, Any], inputs: Any, progress: Progress, *, with_advice: bool = True
) -> Result | Problem:
    """The result, or the reason why there is none."""
    try:
        return (calculation if with_advice else calculation.solver).solve(inputs, progress)
    except InputError as error:
        return error.problems[0]
    except RunError as error:
        return Problem("", error.message)
    except (Cancelled, MemoryError):
        raise
    except Exception as error:  # one point must not end the study
        return Problem("", Text("Unexpected error: {error}", error=f"{type(error).__name__}: {error}"))


def attempt_draft(calculation: Calculation[Any, Any], draft: Draft, progress: Progress) -> Result | Problem:
    try:
        return attempt(calculation, calculation.validate(draft), progress)
    except InputError as error:
        return error.problems[0]


@dataclass(frozen=True, eq=False)
class Basis:
    """A study varies `paths` of the project's draft, `original`, whose result is `nominal`.

    `chosen` is what the program chose or derived. With `holds` it is entered, so that every point is the same
    part; without, each point is designed afresh. It is None while no design has been solved to tell.
    """

    calculation: Calculation[Any, Any]
    original: Draft
    paths: Sequence[str]
    holds: bool = False
    inputs: Any = None
    nominal: Result | None = None
    chosen: Mapping[str, Any] | None = None
    set_aside: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(
        cls, calculation: Calculation[Any, Any], draft: Draft, paths: Sequence[str], holds: bool = False
    ) -> "Basis":
        """Solves the design, unless that is a long run."""
        try:
            inputs = calculation.validate(draft)
        except InputError:
            return cls(calculation, draft, paths, holds)
        result = None if calculation.on_request(inputs) else attempt(calculation, inputs, Progress())
        nominal = result if isinstance(result, Result) else None
        chosen = plain(nominal.chosen) if nominal else None
        return cls(
            calculation, draft, paths, holds, inputs, nominal, chosen, calculation.set_aside(inputs, paths)
        )

    @classmethod
    def solved(cls, calculation: Calculation[Any, Any], draft: Draft) -> "Basis":
        """Raises `InputError` if the design has no solution. A long run is still not started."""
        inputs = calculation.validate(draft)
        nominal = None if calculation.on_request(inputs) else calculation.solve(inputs, Progress())
        return cls(calculation, draft, (), False, inputs, nominal, plain(nominal.chosen) if nominal else None)

    @property
    def changes(self) -> dict[str, Any]:
        return {**(self.chosen or {} if self.holds else {}), **self.set_aside}

    @cached_property
    def draft(self) -> Draft:
        """What the points are made from."""
        return drafts.changed(self.original, self.changes)

    @cached_property
    def entries(self) -> dict[str, Entry]:
        return {entry.path: entry for entry in entries(self.calculation.inputs, self.draft)}

    @property
    def fixed_part(self) -> Draft:
        """The draft with the varied inputs blanked. While it stays the same, so does every point."""
        return drafts.changed(self.draft, dict.fromkeys(self.paths, ""))

    @property
    def chosen_beside(self) -> dict[str, Any]:
        """What the program chose, apart from the varied inputs."""
        return {
            path: value
            for path, value in (self.chosen or {}).items()
            if path in self.entries and path not in self.paths and value is not None
        }

    def offer(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """The draft changes that make the project's design what the study solved with `changes`."""
        return spell_changes(self.entries, self.changes | dict(changes))
