package org.trialbook.formats.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.formats.container.workbook.OdsReader;
import org.trialbook.formats.container.workbook.XlsReader;
import org.trialbook.formats.container.workbook.XlsxReader;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Merge;

/** The same workbook, as XlsxWriter, xlwt and odfpy write it. */
class WorkbooksTest extends ContainerFixture {
  static Stream<Arguments> workbooks() {
    return Stream.of(
        arguments("merged.xlsx", (GridCollector.Reader) XlsxReader::read),
        arguments("merged.xls", (GridCollector.Reader) XlsReader::read),
        arguments("merged.ods", (GridCollector.Reader) OdsReader::read));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workbooks")
  void visibleSheetsGiveTheirStoredValues(String file, GridCollector.Reader reader) {
    List<Grid> sheets = read(written(file), reader).grids();

    assertThat(sheets).extracting(Grid::title).containsExactly("D = 30", "notes");
    assertThat(rows(sheets.get(0)).replace("1E-28", "1e-28"))
        .isEqualTo(
            "function|Héron / |mean|std / F1|1e-28|2 / F2|1,5|(a date)"
                + " / |(a formula without a stored result)");
    assertThat(rows(sheets.get(1))).isEqualTo("|a note");
    List<GridRow> rows = sheets.get(0).head(10);
    assertThat(rows).extracting(row -> row.place().line()).containsExactly(1L, 2L, 3L, 4L, 6L);
    assertThat(rows.get(2).typedNumbers().stream()).containsExactly(1, 2);
    assertThat(rows.get(3).typedNumbers().isEmpty()).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workbooks")
  void mergedCellsAreKnownAndCanBeFilled(String file, GridCollector.Reader reader) {
    Grid sheet = read(written(file), reader).grids().get(0);

    assertThat(sheet.merges())
        .containsExactlyInAnyOrder(new Merge(1, 2, 0, 0), new Merge(1, 1, 1, 2));
    assertThat(rows(sheet.withMergesFilled()))
        .startsWith("function|Héron|Héron / function|mean|std / F1|");
  }
}
