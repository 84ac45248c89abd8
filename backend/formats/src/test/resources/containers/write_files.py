"""Writes the test files of this folder with the programs that researchers use.

Run it here, with numpy, scipy, hdf5storage, pandas, xlwt, odfpy and XlsxWriter installed and
Octave on the PATH. The numbers are invented; the tests state them again.
"""

import datetime
import subprocess

import h5py
import hdf5storage
import numpy as np
import pandas as pd
import scipy.io
import xlsxwriter
import xlwt
from odf import office, opendocument, style, table, text

MATRIX = np.array([[1.5, 2, 3], [4e-300, np.nan, np.inf]])
CUBE = np.arange(12.0).reshape(2, 3, 2)
RUNS = pd.DataFrame(
    {
        "algorithm": ["Héron", "Héron", "Otter"],
        "function": [1, 1, 1],
        "error": [0.1, 1e-28, 3.0],
    }
)
OCTAVE = """
matrix = [1.5 2 3; 4e-300 NaN Inf];
cube = permute(reshape(0:11, 2, 3, 2), [3 2 1]);
sheet = {'function', 'Heron'; 'F1', 0.25; 'F2', []};
nested = {[1 2; 3 4], [5 6; 7 8]};
columns = struct('Otter', [1; 2], 'Heron', [3; 4]);
records = struct('name', {'Heron', 'Otter'}, 'errors', {[1 2], [3 4]});
wave = [1+2i 3; 4 5];
D = 10;
save -v6 octave-v6.mat matrix cube sheet nested columns records wave D
save -v7 octave-v7.mat matrix cube sheet nested columns records wave D
save -v4 octave-v4.mat matrix
"""


def cells(rows: list[list[object]]) -> np.ndarray:
    array = np.empty((len(rows), len(rows[0])), dtype=object)
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            array[row, column] = value
    return array


def write_mat() -> None:
    records = np.empty((1, 2), dtype=[("name", object), ("errors", object)])
    records[0, 0] = ("Heron", np.array([[1.0, 2]]))
    records[0, 1] = ("Otter", np.array([[3.0, 4]]))
    workspace = {
        "matrix": MATRIX,
        "cube": CUBE,
        "sheet": cells([["function", "Heron"], ["F1", 0.25], ["F2", np.zeros((0, 0))]]),
        "nested": cells([[np.array([[1.0, 2], [3, 4]]), np.array([[5, 6], [7, 8]], np.int32)]]),
        "columns": {"Otter": np.array([[1.0], [2]]), "Heron": np.array([[3.0], [4]])},
        "records": records,
        "wave": np.array([[1 + 2j, 3], [4, 5]]),
        "D": 10.0,
    }
    scipy.io.savemat("scipy.mat", workspace, do_compression=True)
    hdf5storage.savemat("v73.mat", workspace, store_python_metadata=False, truncate_existing=True)
    subprocess.run(["octave-cli", "--eval", OCTAVE], check=True)
    falling = np.outer(np.arange(14.0, 0, -1), np.arange(1, 301) / 3)
    hdf5storage.savemat("Heron_5_10.mat", {"result": falling}, truncate_existing=True)


def write_oversized_mat() -> None:
    """Files of version 7.3 that declare more than they hold, or refer to themselves."""
    for name in ("declared.mat", "circle.mat"):
        hdf5storage.savemat(name, {"x": cells([[1.0]])}, truncate_existing=True)
    with h5py.File("declared.mat", "a") as file:
        file.create_dataset("y", (100_000, 100_000), "f8", chunks=(100, 100), compression="gzip")
    with h5py.File("circle.mat", "a") as file:
        inner = file["#refs#"].create_dataset("z", (1, 1), h5py.ref_dtype)
        inner[0, 0] = inner.ref
        file["x"][0, 0] = inner.ref


def write_numpy() -> None:
    np.save("matrix.npy", MATRIX)
    np.save("fortran.npy", np.asfortranarray(MATRIX).astype(">f8"))
    np.save("objects.npy", np.array({"Heron": [1, 2]}, dtype=object))
    fields = np.dtype([("algorithm", "U5"), ("function", "i2"), ("error", "f8")], align=True)
    np.save("runs.npy", RUNS.to_records(index=False).astype(fields))
    np.savez(
        "runs.npz",
        algorithm=np.array(RUNS["algorithm"], dtype=str),
        function=RUNS["function"],
        error=RUNS["error"],
    )
    np.savez_compressed(
        "arrays.npz",
        cube=CUBE,
        half=np.array([0.5, -6e-8, 65504], np.float16),
        single=np.array([[0.25, -3]], np.float32),
        seeds=np.array([2**64 - 1, 7], np.uint64),
        small=np.array([-128, 127], np.int8),
        settings=np.array({"NP": 50}, dtype=object),
    )


def write_xls() -> None:
    book = xlwt.Workbook()
    sheet = book.add_sheet("D = 30")
    sheet.write_merge(0, 1, 0, 0, "function")
    sheet.write_merge(0, 0, 1, 2, "Héron")
    for row, values in enumerate([[None, "mean", "std"], ["F1", 1e-28, 2], ["F2", "1,5"]], 1):
        for column, value in enumerate(values):
            if value is not None:
                sheet.write(row, column, value)
    sheet.write(3, 2, datetime.date(2024, 5, 1), xlwt.easyxf(num_format_str="d-mmm"))
    sheet.write(5, 1, xlwt.Formula("B3*2"))
    hidden = book.add_sheet("old")
    hidden.write(0, 0, "stale")
    hidden.visibility = 1
    book.add_sheet("notes").write(0, 1, "a note")
    book.save("merged.xls")
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet1")
    for row, values in enumerate([list(RUNS.columns), *RUNS.to_numpy().tolist()]):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save("runs.xls")


def write_xlsx() -> None:
    with xlsxwriter.Workbook("merged.xlsx") as book:
        sheet = book.add_worksheet("D = 30")
        sheet.merge_range("A1:A2", "function")
        sheet.merge_range("B1:C1", "Héron")
        sheet.write_row("B2", ["mean", "std"])
        sheet.write_row("A3", ["F1", 1e-28, 2])
        sheet.write_row("A4", ["F2", "1,5"])
        sheet.write("C4", datetime.date(2024, 5, 1), book.add_format({"num_format": "d-mmm"}))
        sheet.write_formula("B6", "=B3*2")
        hidden = book.add_worksheet("old")
        hidden.write("A1", "stale")
        hidden.hide()
        book.add_worksheet("notes").write("B1", "a note")


def ods_cell(shown: str, **attributes: object) -> object:
    cell = table.TableCell(**attributes)
    cell.addElement(text.P(text=shown))
    return cell


def ods_sheet(rows: list[list[object]], **attributes: object) -> object:
    sheet = table.Table(**attributes)
    for values in rows:
        row = table.TableRow()
        for cell in [*values, table.TableCell(numbercolumnsrepeated=16_000)]:
            row.addElement(cell)
        sheet.addElement(row)
    rest = table.TableRow(numberrowsrepeated=1_048_000)
    rest.addElement(table.TableCell(numbercolumnsrepeated=16_384))
    sheet.addElement(rest)
    return sheet


def write_ods() -> None:
    RUNS.to_excel("runs.ods", index=False)
    book = opendocument.OpenDocumentSpreadsheet()
    hidden = style.Style(name="hidden", family="table")
    hidden.addElement(style.TableProperties(display="false"))
    book.automaticstyles.addElement(hidden)
    commented = table.TableCell()
    comment = office.Annotation()
    comment.addElement(text.P(text="check this"))
    commented.addElement(comment)
    commented.addElement(text.P(text="F1"))
    covered = table.CoveredTableCell
    rows = [
        [
            ods_cell("function", numberrowsspanned=2),
            ods_cell("Héron", numbercolumnsspanned=2),
            covered(),
        ],
        [covered(), ods_cell("mean"), ods_cell("std")],
        [
            commented,
            ods_cell("0,00", valuetype="float", value="1E-28"),
            ods_cell("2,00", valuetype="float", value="2"),
        ],
        [
            ods_cell("F2"),
            ods_cell("1,5", valuetype="string"),
            ods_cell("1 May", valuetype="date", datevalue="2024-05-01"),
        ],
        [],
        [table.TableCell(), table.TableCell(formula="of:=[.B3]*2")],
    ]
    book.spreadsheet.addElement(ods_sheet(rows, name="D = 30"))
    book.spreadsheet.addElement(ods_sheet([[ods_cell("stale")]], name="old", stylename=hidden))
    book.spreadsheet.addElement(ods_sheet([[table.TableCell(), ods_cell("a note")]], name="notes"))
    book.save("merged.ods")


if __name__ == "__main__":
    write_mat()
    write_oversized_mat()
    write_numpy()
    write_xls()
    write_xlsx()
    write_ods()
