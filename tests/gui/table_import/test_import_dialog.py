"""Importing a table through the preview."""

import pytest
from driving import PATIENCE_MS
from importing import OFFICE, OFFICE_ANSWERS, POINTS, workbook
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from shaftworks.cli.table_import.storing import TABLES
from shaftworks.core.text.wording import Presenter
from shaftworks.files.table_import.corrections import parse_choice
from shaftworks.gui.table_import.dialog import ImportDialog


@pytest.fixture
def preview(qtbot):
    def show(kind, source):
        dialog = ImportDialog(None, TABLES[kind], Presenter())
        qtbot.addWidget(dialog)
        dialog.show()
        with qtbot.waitSignals([dialog.worker.busy_changed] * 2, timeout=PATIENCE_MS):
            dialog.load(source)
        return dialog

    return show


def choose(qtbot, dialog, box, text):
    box.setCurrentText(text)
    with qtbot.waitSignal(dialog.worker.done, timeout=PATIENCE_MS):
        box.activated.emit(box.currentIndex())


def test_a_capacity_without_a_unit_waits_for_the_users_choice(preview, qtbot):
    dialog = preview("converter", "i\tTR\tCapacity factor\n0\t2.1\t140\n0.5\t1.5\t150\n0.9\t1\t210\n")
    assert not dialog.import_button.isEnabled() and "never guessed" in dialog.remarks.toPlainText()
    k_factor = TABLES["converter"].field.columns[-1]
    choose(qtbot, dialog, dialog.columns.meaning_boxes[2], str(k_factor.label))
    assert dialog.raw is None
    choose(qtbot, dialog, dialog.columns.unit_boxes[2], k_factor.dimension.unit("rpm/(lbf*ft)^0.5").label)
    assert dialog.import_button.isEnabled()
    assert (dialog.raw["columns"][2], dialog.raw["rows"][0]) == ("k_factor [rpm/(lbf*ft)^0.5]", [0, 2.1, 140])


def test_the_decimal_mark_can_be_settled(preview, qtbot):
    dialog = preview("engine", "Speed [rpm];Torque [N*m]\n800;700\n1,000;820\n1,200;900")
    assert dialog.raw is None
    choose(qtbot, dialog, dialog.decimal_box, "Point")
    assert [row[0] for row in dialog.raw["rows"]] == [800, 1000, 1200]


def test_a_file_that_is_no_table_says_so(preview, tmp_path):
    dialog = preview("engine", tmp_path / "missing.csv")
    assert "cannot be read" in dialog.remarks.toPlainText() and not dialog.import_button.isEnabled()


def test_pasted_headings_open_the_preview_and_the_import_is_one_undoable_step(designer, qtbot):
    designer.open("transmission")
    before = designer.document.project
    QGuiApplication.clipboard().setText("n, об/мин\tM, кгс·м\n800\t70\n1400\t99,5\n2050\t78\n")

    def press_enter():
        dialog = QApplication.activeModalWidget()
        if dialog and dialog.raw:
            qtbot.keyClick(dialog.import_button, Qt.Key.Key_Return)

    timer = QTimer(interval=20)
    timer.timeout.connect(press_enter)
    timer.start()
    designer.editor.form.reveal("engine.full_load")
    designer.press("Ctrl+V")
    timer.stop()
    table = designer.document.project.inputs["engine"]["full_load"]
    assert (table["columns"][1], table["rows"][1]) == ("torque [kgf*m]", [1400, 99.5])
    designer.document.undo_stack.undo()
    assert designer.document.project == before


@pytest.mark.parametrize("name", OFFICE_ANSWERS)
def test_each_office_file_through_the_preview(preview, qtbot, name):
    kind, options, rows, said = OFFICE_ANSWERS[name]
    dialog = preview(kind, OFFICE / name)
    assert dialog.import_button.isEnabled() != bool(options)
    if "--decimal" in options:
        choose(qtbot, dialog, dialog.decimal_box, "Comma")
    elif "--reference-speed" in options:
        assert dialog.options.speed_edit.isVisible()
        qtbot.keyClicks(dialog.options.speed_edit, "2000")
        qtbot.waitUntil(lambda: bool(dialog.raw) and not dialog.worker.busy, timeout=PATIENCE_MS)
    elif "--column" in options:
        for number, header in (option.split("=") for option in options[1::2]):
            index, choice = int(number) - 1, parse_choice(header, TABLES[kind])
            choose(qtbot, dialog, dialog.columns.meaning_boxes[index], str(choice.meaning.column.label))
        for number, header in (option.split("=") for option in options[1::2]):
            choose(
                qtbot,
                dialog,
                dialog.columns.unit_boxes[int(number) - 1],
                parse_choice(header, TABLES[kind]).unit.label,
            )
    elif options:
        c_factor = next(column for column in TABLES[kind].field.columns if column.name == "c_factor")
        choose(qtbot, dialog, dialog.columns.meaning_boxes[1], str(c_factor.label))
        choose(qtbot, dialog, dialog.columns.unit_boxes[1], "N·m/rpm²")
    assert dialog.raw["rows"] == rows and said in dialog.remarks.toPlainText()


def test_the_preview_marks_what_is_left_out_and_offers_the_other_curve(preview, qtbot):
    dialog = preview("engine", OFFICE / "run-up-and-coast.csv")
    assert dialog.preview.source.skipped == {5, 6, 7}
    assert dialog.preview.source.index(3, 0).data(Qt.ItemDataRole.FontRole).strikeOut()
    choose(qtbot, dialog, dialog.options.curve_box, "(2) rows 5–7")
    assert dialog.raw["rows"][0] == [1100, -60] and dialog.preview.source.skipped == {2, 3, 4}
    assert "no positive torque" in dialog.remarks.toPlainText()


def test_the_unit_of_cells_shown_in_thousands_can_be_chosen(preview, qtbot, tmp_path):
    def dress(book):
        for cell in book["Data"]["A"]:
            cell.number_format = "0.00,"

    (file := tmp_path / "engine.xlsx").write_bytes(workbook(dress, Data=[["n, rpm", "M, Nm"], *POINTS]))
    dialog = preview("engine", file)
    assert dialog.raw is None and "before or after the factor" in dialog.remarks.toPlainText()
    choose(qtbot, dialog, dialog.columns.unit_boxes[0], "10³ rpm")
    assert dialog.raw["rows"] == POINTS


def test_a_log_is_thinned_on_request(preview, qtbot):
    dialog = preview(
        "engine", "n, rpm;M, Nm\n" + "\n".join(f"{1000 + n // 2};{700 + n % 3}" for n in range(200))
    )
    assert dialog.raw is None and "thin it above" in dialog.remarks.toPlainText()
    choose(qtbot, dialog, dialog.options.thinning_box, "Points: 10")
    assert len(dialog.raw["rows"]) == 10 and "root mean square" in dialog.remarks.toPlainText()
