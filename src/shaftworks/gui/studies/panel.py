"""The list of a project's studies, and the one in view with its outcome."""

import itertools
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QMenu, QPushButton, QToolButton, QVBoxLayout, QWidget

from shaftworks.core.errors import Problem
from shaftworks.core.figures.figure import Chart
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.figures.figure_grid import FigureGrid
from shaftworks.gui.studies import exports
from shaftworks.gui.studies.offers import examine_offer
from shaftworks.gui.studies.optimise_set_up import OptimiseSetUp
from shaftworks.gui.studies.runner import Run, Runner
from shaftworks.gui.studies.set_up import SetUp, layout_of
from shaftworks.gui.studies.study import OpenStudy, as_variant, other_projects
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import (
    TextLabel,
    Veil,
    button,
    fill_layout,
    icon_button,
    scroll_area,
)
from shaftworks.gui.widgets.progress_strip import ProgressStrip
from shaftworks.gui.widgets.wrapping_list import WrappingList
from shaftworks.studies.kinds import STUDY_KINDS, study_title
from shaftworks.studies.optimise.figures import design_figures
from shaftworks.studies.optimise.run import OptimiseOutcome
from shaftworks.studies.optimise.statements import answer_of, describe_design
from shaftworks.studies.presentation.wording import Reasons
from shaftworks.studies.reader import OWN
from shaftworks.studies.structure import MAX_STUDIES, MAX_VARIANTS
from shaftworks.studies.suggestions import new_study
from shaftworks.studies.sweep.figures import describe_point
from shaftworks.studies.sweep.run import Sweep, SweepPlan
from shaftworks.studies.tolerance.fits import changes_from_fits


class StudiesPanel(QWidget):
    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__()
        self._document, self._preferences = document, preferences
        self._index, self._studies = 0, document.project.studies
        self._layout: list[Any] = []
        self._shown: Run | None = None
        self._previewed = False
        self._offer: Draft | None = None
        self.set_up: SetUp | None = None
        self.runner = Runner(document.calculation, self)
        self._invitation, self._page = self._make_invitation(), self._make_page()
        fill_layout(QVBoxLayout(self), self._invitation, self._page)
        self._next_figure = QTimer(self, singleShot=True, interval=5)
        self._next_figure.timeout.connect(lambda: self._show_figures(self._shown))
        self.runner.changed.connect(self._follow_runner)
        self.strip.cancelled.connect(self._follow_runner)
        self.figures.point_picked.connect(self._pick)
        self.figures.offer_taken.connect(self._apply)
        self.figures.offer_examined.connect(self._examine)
        document.changed.connect(self._follow_project)
        document.solver.changed.connect(self._follow_project)
        preferences.units_changed.connect(self._follow_units)

    def _make_invitation(self) -> QWidget:
        content = QWidget()
        grid = QGridLayout(content)
        self.starters = {
            name: button(str(k.title), partial(self.add, name)) for name, k in STUDY_KINDS.items()
        }
        for row, (name, kind) in enumerate(STUDY_KINDS.items()):
            grid.addWidget(self.starters[name], row, 0)
            grid.addWidget(TextLabel(str(kind.question)), row, 1)
        grid.setSpacing(12)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(len(STUDY_KINDS), 1)
        return scroll_area(content)

    def _make_page(self) -> QWidget:
        page, heading = QWidget(), QWidget()
        self.list = WrappingList()
        self.list.setAccessibleName(tr("Studies"))
        self.list.activated.connect(self._choose)
        self._adder, more = QPushButton(tr("New study")), icon_button("more", tr("Export, rename or remove"))
        kinds, self.menu = QMenu(self), QMenu(self)
        for name, kind in STUDY_KINDS.items():
            kinds.addAction(str(kind.title), partial(self.add, name))
        self._adder.setMenu(kinds)
        self.menu.aboutToShow.connect(self._list_commands)
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.run_button = button(tr("Run"), self.runner.request)
        self.export_button = button(tr("Export…"), self._export)
        self.state, self.strip = TextLabel(), ProgressStrip(self.runner.worker, page)
        self.apply_button = button(tr("Make it the design"), lambda: self._apply(self._offer))
        self.state.setMinimumHeight(self.run_button.sizeHint().height())  # so that the fields below stay put
        self._heading = fill_layout(QVBoxLayout(heading))
        self.figures = FigureGrid(heading)
        self._veil = Veil(self.figures.body)
        column = fill_layout(QVBoxLayout(page), spacing=4)
        column.setContentsMargins(0, 6, 0, 0)
        for widgets in (
            (self.list, self._adder, self.export_button, more),
            (self.state, self.strip, self.apply_button, self.run_button),
        ):
            line = fill_layout(QHBoxLayout(), *widgets)
            line.setStretch(0, 1)
            column.addLayout(line)
        column.addWidget(self.figures, 1)
        return page

    @property
    def study(self) -> OpenStudy:
        return OpenStudy(self._document, self._preferences, self._index)

    @property
    def is_busy(self) -> bool:
        return self.runner.busy or self._next_figure.isActive()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_project()

    def _store(self, studies: list[Any]) -> None:
        self._document.commit(replace(self._document.project, studies=tuple(studies)), tr("Studies"))

    def add(self, kind: str) -> None:
        document, presenter = self._document, self._preferences.presenter
        definition = new_study(
            kind, document.calculation, document.project.inputs, self.study.result, presenter
        )
        if kind == "variants":
            definition["variants"] = [as_variant(other) for other in other_projects(document)][:MAX_VARIANTS]
        elif kind == "tolerance":
            definition |= changes_from_fits(
                document.calculation, document.project.inputs, self.study.result, {}
            )
        self._store([*document.project.studies, definition])
        if self.set_up:
            next(iter(self.set_up.controls.values())).setFocus(Qt.FocusReason.TabFocusReason)

    def _choose(self, index: int) -> None:
        self._index = index
        self._follow_project()

    def _list_commands(self) -> None:
        self.menu.clear()
        run = self.runner.latest
        if self._document.calculation.cfd_case and run and isinstance(run.plan, SweepPlan):
            export = partial(exports.export_cfd_cases, self.window(), run)
            self.menu.addAction(tr("Export an OpenFOAM case for each point…"), export)
        self.menu.addAction(tr("Rename…"), self._rename)
        self.menu.addAction(tr("Remove"), self.remove)

    def _rename(self) -> None:
        title = dialogs.ask_text(self, tr("Title"), self.study.get("title") or "")
        if title is not None:
            self.study.change({"title": title.strip() or None})

    def remove(self) -> None:
        self._store([each for n, each in enumerate(self._document.project.studies) if n != self._index])

    def _export(self) -> None:
        if run := self.runner.finished:
            exports.export_numbers(self.window(), self.study, run)

    def _follow_project(self) -> None:
        if not self.isVisible():
            return
        project, before = self._document.project, self._studies
        studies = self._studies = project.studies
        if studies != before:  # the study that an edit or an undo has touched comes into view
            touched = (n for n, each in enumerate(studies) if n >= len(before) or each != before[n])
            self._index = next(touched, max(len(studies) - 1, 0))
        self._invitation.setHidden(bool(studies))
        self._page.setVisible(bool(studies))
        self._adder.setEnabled(len(studies) < MAX_STUDIES)
        self.list.clear()
        self.list.addItems([str(study_title(self._document.calculation, project.inputs, s)) for s in studies])
        self.list.setCurrentIndex(self._index)
        self._show_set_up(layout_of(self.study) if studies else [])
        self.runner.follow(project, self.study.definition if studies else None)

    def _show_set_up(self, layout: list[Any]) -> None:
        if layout != self._layout:
            if layout[:2] != self._layout[:2]:  # another study, whose figures these are not
                self._show_figures(None)
            self._layout, old = layout, self.set_up
            form = OptimiseSetUp if "optimise" in layout[1:2] else SetUp
            self.set_up = form(self.study) if layout else None
            focused = next((key for key, each in old.controls.items() if each.hasFocus()), "") if old else ""
            if self.set_up:
                self._heading.addWidget(self.set_up)
                self.set_up.show()
                if focused:
                    self.set_up.controls.get(focused, self.list).setFocus()
                self._chain_tabs(self.set_up)
            if old:
                old.hide()
                old.deleteLater()
        if self.set_up:
            self.set_up.refresh()

    def _chain_tabs(self, set_up: SetUp) -> None:
        """New widgets would come last in the window's tab order."""
        order = [self.run_button, *set_up.controls.values()]
        for first, second in itertools.pairwise(order):
            self.setTabOrder(first, second)

    def _follow_units(self) -> None:
        if self.set_up and self._studies == self._document.project.studies:
            self.set_up.refresh(force=True)
        else:
            self._layout = [None]
        self._show_figures(self._shown)
        self._follow_runner()

    def _show_figures(self, run: Run | None) -> None:
        """New figures come one at a time, because making all their widgets at once would stall the window."""
        self._shown, figures, count = run, run.figures if run else (), len(self.figures.cells) + 1
        self._previewed = False
        self.figures.show_figures(figures[:count], self._preferences.presenter)
        if count < len(figures):
            self._next_figure.start()

    def _describe_problem(self, problem: Problem) -> str:
        control = self.set_up.controls.get(problem.field.removeprefix(OWN)) if self.set_up else None
        text = self._preferences.presenter.text
        if control:
            return f"{control.accessibleName()} — {text(problem.message)}"
        return text(Reasons(self._document.calculation, self._document.project.inputs)(problem))

    def _state(self) -> str:
        runner = self.runner
        if runner.finished and isinstance(found := runner.finished.outcome, OptimiseOutcome):
            answer = self._preferences.presenter.text(answer_of(found))
            return tr("Click a point of the front to see its design.") if len(found.front) > 1 else answer
        if runner.finished:
            is_drawn = (
                isinstance(runner.finished.outcome, Sweep) and len(runner.finished.outcome.plotted) <= 2
            )
            return (
                tr("Click a point to offer it as the design.")
                if is_drawn
                else str(STUDY_KINDS[runner.finished.definition["type"]].question)
            )
        if runner.busy:
            return ""
        if runner.problems or runner.failure:
            return runner.failure or self._describe_problem(runner.problems[0])
        if runner.latest:
            return tr("Press Run to solve the points, up to {count} of them.", count=runner.latest.plan.size)
        return tr("Cancelled.")

    def _follow_runner(self) -> None:
        runner = self.runner
        if runner.finished and runner.finished is not self._shown:
            self._show_figures(runner.finished)
        self._veil.cover(self._shown is not runner.finished)
        is_faulty = bool(runner.problems or runner.failure) and not runner.busy
        if not runner.busy or runner.worker.busy:
            self.state.set_role("fault" if is_faulty else "muted")
            self.state.show_text(self._state())
        if self.set_up and not runner.busy:
            self.set_up.mark({problem.field.removeprefix(OWN) for problem in runner.problems})
        self._offer = None
        if runner.finished and isinstance(found := runner.finished.outcome, OptimiseOutcome):
            if self._previewed:
                self._show_figures(runner.finished)
            self._offer = found.best.changes
            self.state.set_role("muted" if found.passes else "fault")
        self.apply_button.setVisible(bool(self._offer))
        self.run_button.setVisible(not (runner.busy or runner.finished or runner.problems))
        self.export_button.setEnabled(bool(runner.finished))

    def _pick(self, chart: Chart, x: float, y: float) -> None:
        run = self.runner.finished
        if run and isinstance(sweep := run.outcome, Sweep):
            row = sweep.nearest_row(x, y)
            self._offer = sweep.plan.design.offer(sweep.points.inputs[row])
            self.state.set_role("")
            self.state.show_text(self._preferences.presenter.text(describe_point(sweep, row)))
            self.apply_button.setVisible(bool(sweep.points.solved[row]))
        elif run and isinstance(found := run.outcome, OptimiseOutcome):
            design, presenter = found.front[found.nearest_on_front(x, y)], self._preferences.presenter
            self._next_figure.stop()
            self.figures.show_figures(design_figures(found, design), presenter)
            self._offer, self._previewed = design.changes, True
            self.state.set_role("")
            self.state.show_text(presenter.text(describe_design(found, design)))
            self.apply_button.setVisible(bool(self._offer))

    def _apply(self, changes: Draft | None) -> None:
        if changes and self.runner.finished:
            self._document.edit(changes, tr("Make it the design"))

    def _examine(self, changes: Draft) -> None:
        if self.runner.finished:
            examine_offer(self, self._document, self._preferences, changes)
