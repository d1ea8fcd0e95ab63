import datetime
import io
import re
import sys
import zipfile
from unittest.mock import Mock

import openpyxl
import pytest

from scoreseq import ScoreSeqError
from scoreseq.formats.opening.workbook import OpenpyxlMissingError
from scoreseq.formats.reading import read_contents, read_tournament
from tests.formats.samples import CLUB, crosstable, workbook


def archive(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        zipped.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    "marks", [(1, 0), (1.0, None), (True, False), (datetime.time(3, 1), datetime.time(1, 3))]
)
def test_a_table_off_the_corner_behind_a_sheet_of_notes(marks):
    table = [["Club night"], [], *([None, *row] for row in crosstable(*marks))]
    assert read_tournament(workbook(Notes=[["Read me"], ["Year", 2024]], Games=table)) == CLUB


def test_each_sheet_of_results_counts_even_if_faulty():
    contents = read_contents(workbook(Spring=crosstable(1, 1), Autumn=crosstable(1, 0)))
    assert (contents.count, contents.pick(2).tournament) == (2, CLUB)
    assert "Autumn" in contents.pick(2).notes[0]
    with pytest.raises(ScoreSeqError, match=r"Sheet Spring: Rows 2 and 3: .* won by both"):
        contents.pick(1)


def test_without_openpyxl(monkeypatch):
    data = workbook(Games=crosstable())
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(OpenpyxlMissingError, match=r"scoreseq\[xlsx\]"):
        read_tournament(data)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: workbook(Games=crosstable(datetime.date(2024, 3, 1), "1-3")), "into a date"),
        (lambda: workbook(Notes=[["Read me"]]), "No sheet"),
        (lambda: workbook(Games=crosstable())[:-200], "damaged"),
        (lambda: archive("xl/workbook.xml", "<"), "damaged"),
        (lambda: archive("content.xml", ""), "not an .xlsx"),
        (lambda: archive("xl/workbook.xml", bytes(51 * 2**20)), "50 MB"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old .xls"),
    ],
)
def test_faults_are_named(make, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(make())


@pytest.mark.parametrize("version", ["3.1.2", openpyxl.__version__])
def test_a_score_that_became_a_duration(version, monkeypatch):
    won, lost = (datetime.timedelta(hours=h, minutes=m) for h, m in [(25, 23), (23, 25)])
    data = workbook(Games=crosstable(won, lost))
    load = Mock(wraps=openpyxl.load_workbook)
    monkeypatch.setattr(openpyxl, "__version__", version)
    monkeypatch.setattr(openpyxl, "load_workbook", load)
    assert read_tournament(data) == CLUB
    assert load.call_args.kwargs["read_only"] == (version != "3.1.2")


def test_strict_open_xml():
    usual = zipfile.ZipFile(io.BytesIO(workbook(Games=crosstable(1, 0))))
    with zipfile.ZipFile(file := io.BytesIO(), "w") as strict:
        for name in usual.namelist():
            xml = usual.read(name).replace(b"<workbook ", b'<workbook conformance="strict" ')
            old = rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument|drawingml)/2006"
            strict.writestr(name, re.sub(old, rb"purl.oclc.org/ooxml/\1", xml))
    assert read_tournament(file.getvalue()) == CLUB
