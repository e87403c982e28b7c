"""The fixes for a failed check, each with its side effects, before one is applied."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.core.results.summary import comparison
from shaftworks.core.text.wording import labelled, tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.figures.figure_grid import FigureGrid
from shaftworks.gui.studies.study import basis_of
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import TextLabel, button, laid_out
from shaftworks.studies.fix.figures import describe_fix, side_effects
from shaftworks.studies.fix.search import MOST_FIXES, Fix, FixSearch
from shaftworks.studies.optimise.ready import repair_study
from shaftworks.studies.structure import MAX_STUDIES


def _step(search: FixSearch, progress: Progress) -> tuple[bool, list[Fix]]:
    return search.step(progress), search.fixes


class FixDialog(QDialog):
    """Fixes are listed as they are found. It closes if the design changes, because they would be outdated."""

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        preferences: Preferences,
        search: FixSearch,
        show_studies: Callable[[], None],
    ) -> None:
        super().__init__(parent)
        self._document, self._presenter, self._search = document, preferences.presenter, search
        self._show_studies, self._is_chosen = show_studies, False
        self.fixes: list[Fix] = []
        self.setWindowTitle(tr("Fix"))
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self._lay_out()
        self.worker = Worker(self)
        self.worker.done.connect(self._accept_step)
        self.worker.failed.connect(self._fail)
        self.finished.connect(self.worker.cancel)
        self.finished.connect(self.deleteLater)
        document.changed.connect(self._follow_project)
        self.worker.submit(partial(_step, search))

    def _lay_out(self) -> None:
        check = self._search.check
        failed = labelled(check.label, comparison(check))
        self.state, self.list, self.effects = (
            TextLabel(tr("Looking for a fix…"), "muted"),
            QListWidget(),
            FigureGrid(),
        )
        self.list.setAccessibleName(tr("Fixes"))
        self.list.setWordWrap(True)
        self.list.setFixedHeight((MOST_FIXES + 1) * (self.fontMetrics().height() + 3))
        self.list.currentRowChanged.connect(self._show_effects)
        self.list.itemPressed.connect(self._keep_choice)
        self.apply_button = button(tr("Apply"), self._apply)
        self.apply_button.setDefault(True)
        self.apply_button.setEnabled(False)
        self.optimise_button = button(tr("Open the optimiser"), self._hand_over)
        self.close_button = button(tr("Cancel"), self.reject)
        buttons = laid_out(QHBoxLayout(), self.optimise_button, self.apply_button, self.close_button)
        buttons.insertStretch(1)
        heading = TextLabel(self._presenter.text(failed), "fault")
        column = laid_out(QVBoxLayout(self), heading, self.state, self.list, self.effects, margin=12)
        column.setStretch(3, 1)
        column.addLayout(buttons)
        dialogs.fit_to_screen(self, 800, 640)

    @property
    def chosen(self) -> Fix | None:
        return self.fixes[self.list.currentRow()] if self.list.currentRow() >= 0 else None

    def _keep_choice(self) -> None:
        self._is_chosen = True

    def _accept_step(self, outcome: tuple[bool, list[Fix]]) -> None:
        goes_on, fixes = outcome
        if goes_on:
            self.worker.submit(partial(_step, self._search))
        if fixes != self.fixes:
            self._list(fixes)
        if not goes_on and fixes:
            self.state.show_text(tr("The smallest changes found that pass this check and break no other:"))
        elif not goes_on:
            self._give_up()

    def _list(self, fixes: list[Fix]) -> None:
        """The row that the user has chosen stays chosen, wherever it moves."""
        kept = self.chosen if self._is_chosen or self.list.currentRow() > 0 else None
        self.list.blockSignals(True)
        self.list.clear()
        self.fixes = fixes if kept is None or kept in fixes else [*fixes[:-1], kept]
        self.list.addItems([self._presenter.text(describe_fix(fix)) for fix in self.fixes])
        self.list.blockSignals(False)
        self.list.setCurrentRow(self.fixes.index(kept) if kept else 0)

    def _show_effects(self) -> None:
        fix = self.chosen
        self.apply_button.setEnabled(fix is not None)
        self.effects.show_figures(side_effects(self._search.basis, fix) if fix else [], self._presenter)

    def _apply(self) -> None:
        if fix := self.chosen:
            self.accept()
            self._document.edit(fix.proposal.changes, tr("Fix"))

    def _open_optimiser(self) -> bool:
        project, search = self._document.project, self._search
        study = repair_study(search.basis, search.entries, self._presenter)
        if not study["vary"] or len(project.studies) >= MAX_STUDIES:
            return False
        self._show_studies()
        self._document.commit(replace(project, studies=(*project.studies, study)), tr("Studies"))
        return True

    def _hand_over(self) -> None:
        if self._open_optimiser():
            self.accept()

    def _give_up(self) -> None:
        words = tr(
            "No change of one or two design sizes was found that passes this check and breaks no other."
        )
        if self._open_optimiser():
            words += " " + tr("The optimiser is now open, filled in to change several sizes at once.")
        self.state.set_role("")
        self.state.show_text(words)
        for widget in (self.list, self.effects, self.apply_button, self.optimise_button):
            widget.hide()
        self.close_button.setText(tr("Close"))
        self.close_button.setDefault(True)
        self.resize(560, 1)
        self.resize(560, self.heightForWidth(560))

    def _follow_project(self) -> None:
        if self.isVisible() and self._document.project.inputs != self._search.basis.original:
            self.reject()

    def _fail(self, error: Exception) -> None:
        self.reject()
        dialogs.show_error(self.parentWidget(), error)


def open_fixes(
    parent: QWidget, document: Document, preferences: Preferences, code: str, show_studies: Callable[[], None]
) -> None:
    """For the failed check with that code, in the document's current result."""
    try:
        search = FixSearch(basis_of(document), code)
    except InputError as error:
        dialogs.show_error(parent, error)
    else:
        FixDialog(parent, document, preferences, search, show_studies).show()
