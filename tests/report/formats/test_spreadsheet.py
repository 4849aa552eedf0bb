import csv

from classical.report.formats.spreadsheet import as_csv


def test_formulas_become_text_and_numbers_stay_numbers():
    cells = ["=1+1", " @A1", "-w*L", "+x", "\t=1", -2.5, "-1e-3", 'a "b", c', None]
    (read,) = csv.reader(as_csv([cells]).splitlines())
    assert read == ["'=1+1", "' @A1", "'-w*L", "'+x", "'\t=1", "-2.5", "-1e-3", 'a "b", c', ""]
