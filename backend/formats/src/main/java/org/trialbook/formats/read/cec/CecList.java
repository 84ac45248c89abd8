package org.trialbook.formats.read.cec;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.CecWriter;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextGrid;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.logs.LoggedRuns;
import org.trialbook.formats.read.table.Table;

/** Reads the matrices of a CEC export by the list that Trialbook writes beside them. */
public final class CecList {
  private CecList() {}

  public static boolean isList(List<GridRow> head) {
    return head.get(0).cells().equals(CecWriter.LIST_COLUMNS);
  }

  /** Reads the listed matrices, and tells their names. */
  public static Set<String> read(Table list, InputFiles files, Reading reading) {
    Set<String> read = new HashSet<>();
    list.grid()
        .forEachRow(
            row -> {
              if (!row.cells().equals(CecWriter.LIST_COLUMNS)) {
                Optional<InputFile> matrix = files.find(list.file(), row.cell(0));
                if (matrix.isEmpty()) {
                  reading.warn(row.place(), "the list names a matrix that is missing.");
                } else if (read.add(matrix.get().name())) {
                  readMatrix(row, new TextGrid(matrix.get().text(reading)), reading);
                }
              }
            });
    return read;
  }

  private static void readMatrix(GridRow row, Grid grid, Reading reading) {
    NumberStyle style = new NumberStyle('.');
    int dimension = LoggedRuns.count(row.place(), "the dimension", row.cell(4));
    RunRecord template =
        RunRecord.builder(row.cell(1), new ProblemKey(row.cell(2), row.cell(3), 1, dimension))
            .budget(style.count(row, 5, "budget"))
            .isError(!row.cell(6).equals("value"))
            .build();
    List<String> counts = List.of(row.cell(7).split(" "));
    if (!counts.stream().allMatch(count -> count.matches("\\d{1,15}"))) {
      throw row.place().error("the checkpoints must be whole numbers.");
    }
    long[] checkpoints = counts.stream().mapToLong(Long::parseLong).toArray();
    reading.direction(row.place(), false);
    CecMatrix matrix = CecMatrix.read(grid, reading, checkpoints);
    new CecRuns(Place.of(grid.name()), matrix, checkpoints, reading).add(template);
  }
}
