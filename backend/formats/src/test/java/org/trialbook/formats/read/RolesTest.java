package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trialbook.formats.read.preview.Part;
import org.trialbook.formats.read.preview.TablePreview;
import org.trialbook.formats.read.preview.Use;

/** Giving a table's columns their roles one by one, as on the Import page. */
class RolesTest extends ReadingFixture {
  private final ResultFiles files = new ResultFiles(NO_SUITES, ReadLimits.DEFAULT);

  @Test
  void aRoleShowsWhileTheTableIsStillUnclearAndTheLastOneSettlesIt() {
    Path file =
        write(
            "lab.csv",
            "who,where,alpha,beta\nA,p,1.5,2.5\nA,q,1.7,0.5\nB,p,3.5,0.2\nB,q,3.1,0.1\n");

    ReadOptions options = give(file, ReadOptions.NONE, 0, Use.ALGORITHM);
    assertThat(preview(file, options).problem()).isNotEmpty();
    assertThat(column(preview(file, options), 0).uses()).containsExactly(Use.ALGORITHM);

    options = give(file, give(file, options, 1, Use.FUNCTION), 3, Use.RESULT);
    assertThat(files.load(file, options).datasets().get(0).runs())
        .map(run -> List.of(run.algorithm(), run.problem().function(), run.result()))
        .contains(List.of("A", "p", 2.5), List.of("B", "q", 0.1))
        .hasSize(4);
  }

  private ReadOptions give(Path file, ReadOptions options, int column, Use use) {
    TablePreview table = preview(file, options);
    return table.with(options, column(table, column), use);
  }

  private TablePreview preview(Path file, ReadOptions options) {
    return files.preview(file, options).tables().get(0);
  }

  private static Part column(TablePreview table, int index) {
    return table.parts().stream().filter(part -> part.column() == index).findFirst().orElseThrow();
  }
}
