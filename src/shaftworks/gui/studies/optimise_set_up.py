"""The card on which an optimisation is set up."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QWidget

from shaftworks.core.calculation import Optimisation
from shaftworks.core.errors import InputError
from shaftworks.core.inputs.entries import Entry
from shaftworks.core.inputs.fields import Quantity
from shaftworks.core.text.wording import tr
from shaftworks.core.units.dimensions import FRACTION, NUMBER
from shaftworks.gui.studies.controls import DeviationEntry, NumberEntry, OptionList, OptionSet
from shaftworks.gui.studies.set_up import SetUp, caption, offered_inputs, offered_results
from shaftworks.studies import suggestions
from shaftworks.studies.optimise.design_variable import is_option, option_label, option_name, usual_options
from shaftworks.studies.optimise.plan import DEFAULT_SEED, options_of
from shaftworks.studies.optimise.ready import design_entries, ready_study, wide_row
from shaftworks.studies.structure import MAX_OPTIMISED, SENSES


class OptimiseSetUp(SetUp):
    def _fill(self, kind: str) -> None:
        self._add_objectives()
        self._add_design_variables()
        roundings = {
            "steps": tr("Round to sensible steps"),
            "preferred": tr("Round sizes to preferred numbers"),
        }
        regions = {"valid": tr("Stay within the methods' ranges"), "any": tr("Allow extrapolation")}
        self._add_line(
            self._add(OptionList, "rounding", tr("Rounding"), roundings, "steps"),
            self._add(OptionList, "region", tr("Range of the methods"), regions, "valid"),
            caption(tr("Seed")),
            self._add(NumberEntry, "seed", tr("Seed"), placeholder=str(DEFAULT_SEED)),
        )

    def _add_objectives(self) -> None:
        study = self._study
        count = len(study.get("objectives") or ())
        labels = {name: str(output.label) for name, output in offered_results(study).items()}
        lines: list[list[QWidget]] = [
            [
                self._sense_list(n),
                self._add(OptionList, f"objectives.{n}.result", tr("Objective"), labels),
                self._remover(f"objectives.{n}"),
            ]
            for n in range(count)
        ] or [[caption(tr("With no objective, the smallest change that passes is sought."))]]
        if count < 2:
            text = tr("Add a second") if count else tr("Add an objective")
            lines[-1].append(self._link("objectives.add", text, partial(self._one_more_objective, labels)))
        for widgets in lines:
            line = self._add_line(*widgets)
            line.setStretch(0, 0 if count else 1)

    def _sense_list(self, number: int) -> QWidget:
        """As wide as its words, since a single word cannot wrap."""
        key, senses = f"objectives.{number}.sense", {"minimise": tr("Minimise"), "maximise": tr("Maximise")}
        made = self._add(OptionList, key, tr("Objective"), senses, SENSES[0])
        made.setSizeAdjustPolicy(OptionList.SizeAdjustPolicy.AdjustToContents)
        return made

    def _one_more_objective(self, labels: Mapping[str, str]) -> dict[str, Any]:
        """That of a ready task, with the inputs that move it, or else a main result."""
        study = self._study
        present, rows = list(study.get("objectives") or ()), list(study.get("vary") or ())
        free = [name for name in labels if all(each.get("result") != name for each in present)]
        if task := next((task for task in study.ready_tasks if task.objective in free), None):
            ready, taken = (
                ready_study(study.baseline, task, study.preferences.presenter),
                [r.get("path") for r in rows],
            )
            rows += [row for row in ready["vary"] if row["path"] not in taken]
            return {"objectives": present + ready["objectives"], "vary": rows[:MAX_OPTIMISED]}
        headlines = [o.name for o in study.document.calculation.outputs if o.headline and o.name in free]
        return {"objectives": [*present, {"sense": SENSES[0], "result": (headlines or free)[0]}]}

    def _add_design_variables(self) -> None:
        study, grid = self._study, QGridLayout()
        rows, inputs = study.get("vary") or [], offered_inputs(study)
        grid.setSpacing(4)
        grid.setColumnStretch(0, 1)
        for column, title in enumerate((tr("Input"), tr("From"), tr("To"), tr("Step"))):
            side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
            grid.addWidget(caption(title), 0, column, side)
        labels = {path: str(entry.full_label) for path, entry in inputs.items()}
        for index, row in enumerate(rows):
            key, entry = f"vary.{index}", inputs.get(row.get("path"))
            choose = partial(self._other_design_variable, key, inputs)
            grid.addWidget(
                self._add(OptionList, f"{key}.path", tr("Input"), labels, changes=choose), index + 1, 0
            )
            if entry and is_option(entry):
                grid.addWidget(self._option_set(key, entry), index + 1, 1, 1, 3)
            else:
                dimension = entry.field.dimension if entry and isinstance(entry.field, Quantity) else NUMBER
                cells = [
                    self._add(NumberEntry, f"{key}.from", tr("From"), dimension),
                    self._add(NumberEntry, f"{key}.to", tr("To"), dimension),
                    self._add(DeviationEntry, f"{key}.step", tr("Step"), dimension, tr("auto")),
                    *self._unit(dimension),
                ]
                for column, cell in enumerate(cells, 1):
                    grid.addWidget(cell, index + 1, column)
            if len(rows) > 1:
                grid.addWidget(self._remover(key), index + 1, 5)
        self._column.addLayout(grid)
        has_room = len(rows) < min(MAX_OPTIMISED, len(inputs))
        links = [self._link("vary.add", tr("Add an input"), self._one_more_input)] if has_room else []
        links += [self._task_list()] if study.ready_tasks else []
        self._add_line(
            *links,
            caption(tr("Margin, %")),
            self._add(NumberEntry, "margin", tr("Margin on every check"), FRACTION, "0"),
        ).insertStretch(len(links), 1)

    def _ticked_options(self, key: str, entry: Entry) -> list[Any]:
        try:
            return options_of(entry, self._study.get(key) or {})
        except InputError:
            return []

    def _option_set(self, key: str, entry: Entry) -> QWidget:
        ticked = partial(self._ticked_options, key, entry)
        labels = {
            option_name(each): str(option_label(entry, each)) for each in (*usual_options(entry), *ticked())
        }
        return self._add(
            OptionSet,
            f"{key}.options",
            str(entry.full_label),
            labels,
            lambda: list(map(option_name, ticked())),
        )

    def _task_list(self) -> QWidget:
        tasks = self.controls["ready"] = QPushButton(tr("Ready tasks"))
        menu = QMenu(tasks)
        for task in self._study.ready_tasks:
            menu.addAction(str(task.title), partial(self._take_task, task.title))
        tasks.setMenu(menu)
        return tasks

    def _take_task(self, title: object) -> None:
        """Its ranges follow the design, so it is looked up afresh."""
        study = self._study
        tasks: list[Optimisation] = [task for task in study.ready_tasks if task.title == title]
        if tasks:
            study.change(ready_study(study.baseline, tasks[0], study.preferences.presenter))

    def _other_design_variable(self, key: str, inputs: Mapping[str, Entry], path: str) -> dict[str, Any]:
        return {key: wide_row(self._study.baseline, inputs[path], self._study.preferences.presenter)}

    def _one_more_input(self) -> dict[str, Any]:
        study, presenter = self._study, self._study.preferences.presenter
        rows = study.get("vary") or ()
        taken, baseline = {row.get("path") for row in rows}, study.baseline
        entry = next((each for each in design_entries(baseline) if each.path not in taken), None)
        if entry:
            return {"vary": [*rows, wide_row(baseline, entry, presenter)]}
        return {
            "vary": [
                *rows,
                suggestions.next_row(baseline.calculation, study.draft, study.definition, presenter),
            ]
        }
