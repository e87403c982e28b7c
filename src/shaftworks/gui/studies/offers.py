"""Offers with what each would change, before one is applied."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from shaftworks.core.errors import InputError, Problem
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.offers.judge import Offer
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import tr
from shaftworks.gui.document.document import Document
from shaftworks.gui.document.preferences import Preferences
from shaftworks.gui.document.worker import Worker
from shaftworks.gui.figures.figure_grid import FigureGrid
from shaftworks.gui.studies.study import baseline_of
from shaftworks.gui.widgets import dialogs
from shaftworks.gui.widgets.controls import TextLabel, button, fill_layout
from shaftworks.studies.evaluation.baseline import BaselineDesign
from shaftworks.studies.presentation.changes import describe_offer, explain_offer


class OffersDialog(QDialog):
    """`step` runs on a worker, and returns whether to call it again and the offers so far.

    The dialog closes if the design changes, because they would be outdated.
    """

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        preferences: Preferences,
        baseline: BaselineDesign,
        title: str,
        step: Callable[[Progress], tuple[bool, list[Offer]]],
    ) -> None:
        super().__init__(parent)
        self._document, self._presenter = document, preferences.presenter
        self._baseline, self._step, self._is_chosen = baseline, step, False
        self.offers: list[Offer] = []
        self.setWindowTitle(title)
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self._lay_out()
        self.worker = Worker(self)
        self.worker.done.connect(self._accept_step)
        self.worker.failed.connect(self._fail)
        self.finished.connect(self.worker.cancel)
        self.finished.connect(self.deleteLater)
        document.changed.connect(self._follow_project)
        self.worker.submit(step)

    def _lay_out(self) -> None:
        self.state, self.list, self.effects = TextLabel(tr("Solving…"), "muted"), QListWidget(), FigureGrid()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._show_effects)
        self.list.itemPressed.connect(self._keep_choice)
        self.apply_button = button(tr("Apply"), self._apply)
        self.apply_button.setDefault(True)
        self.apply_button.setEnabled(False)
        self.close_button = button(tr("Cancel"), self.reject)
        self.buttons = fill_layout(QHBoxLayout(), self.apply_button, self.close_button)
        self.buttons.insertStretch(0)
        self.column = fill_layout(QVBoxLayout(self), self.state, self.list, self.effects, margin=12)
        self.column.setStretch(2, 1)
        self.column.addLayout(self.buttons)
        self.list.hide()
        dialogs.fit_to_screen(self, 800, 640)

    @property
    def chosen(self) -> Offer | None:
        return self.offers[self.list.currentRow()] if self.list.currentRow() >= 0 else None

    def _keep_choice(self) -> None:
        self._is_chosen = True

    def _accept_step(self, outcome: tuple[bool, list[Offer]]) -> None:
        goes_on, offers = outcome
        if goes_on:
            self.worker.submit(self._step)
        if offers != self.offers:
            self._list(offers)
        if not goes_on:
            self._finish()

    def _finish(self) -> None:
        self.state.hide()

    def _list(self, offers: list[Offer]) -> None:
        """The row that the user has chosen stays chosen, wherever it moves."""
        kept = self.chosen if self._is_chosen or self.list.currentRow() > 0 else None
        self.list.blockSignals(True)
        self.list.clear()
        self.offers = offers if kept is None or kept in offers else [*offers[:-1], kept]
        self.list.addItems([self._presenter.text(describe_offer(offer)) for offer in self.offers])
        self.list.blockSignals(False)
        self.list.setCurrentRow(self.offers.index(kept) if kept else 0)

    def _show_effects(self) -> None:
        offer = self.chosen
        self.apply_button.setEnabled(offer is not None)
        self.effects.show_figures(explain_offer(self._baseline, offer) if offer else [], self._presenter)

    def _apply(self) -> None:
        if offer := self.chosen:
            self.accept()
            self._document.edit(offer.changes, tr("Apply"))

    def _follow_project(self) -> None:
        if self.isVisible() and self._document.project.solved_part != self._baseline.project.solved_part:
            self.reject()

    def _fail(self, error: Exception) -> None:
        self.reject()
        dialogs.show_error(self.parentWidget(), error)


def examine_offer(parent: QWidget, document: Document, preferences: Preferences, changes: Draft) -> None:
    """Shows what these draft changes would make of the document's current result."""
    baseline = baseline_of(document)

    def step(progress: Progress) -> tuple[bool, list[Offer]]:
        offer = baseline.try_offer(changes, progress)
        if isinstance(offer, Problem):
            raise InputError.of([offer])
        return False, [offer]

    OffersDialog(parent, document, preferences, baseline, tr("What changes"), step).show()
