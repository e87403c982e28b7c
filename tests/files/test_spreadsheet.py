import gc

import numpy as np
import openpyxl
import pytest

from shaftworks.core.figures.figure import Column, Table
from shaftworks.core.progress import Cancelled
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import LENGTH
from shaftworks.files.spreadsheet import write_tables
from shaftworks.translation import use_language

TABLE = Table("a/b", [Column("Name", ["=1+1", "x\x01y"]), Column("Gap", np.array([-0.0015, np.nan]), LENGTH)])


def test_xlsx_holds_real_numbers_and_no_formula(tmp_path):
    write_tables(tmp_path / "a.xlsx", [TABLE], Presenter())
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert list(sheet.values) == [("Name", "Gap, mm"), ("=1+1", -1.5), ("x y", None)]
    assert sheet["A2"].data_type == "s"


def test_russian_csv_is_what_russian_excel_reads(tmp_path):
    use_language("ru")
    write_tables(tmp_path / "a.csv", [TABLE], Presenter())
    assert (tmp_path / "a.csv").read_bytes().startswith("\ufeffName;Gap, мм\r\n'=1+1;-1,5\r\n".encode())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("cancelled_at", [0.5, 1.0], ids=["filling", "packing"])
def test_a_workbook_can_be_cancelled_until_it_is_packed(tmp_path, cancelled_at):
    def report(done):
        if done >= cancelled_at:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_tables(tmp_path / "a.xlsx", [Table("", [Column("n", np.arange(1000.0))])], Presenter(), report)
    gc.collect()
    assert not list(tmp_path.iterdir())
