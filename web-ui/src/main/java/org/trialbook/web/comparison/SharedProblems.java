package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pager;

/** Offers to leave out the problems that only some of the columns have. */
final class SharedProblems {
  private SharedProblems() {}

  /** Empty unless the filters by function and dimension can keep just the shared problems. */
  static Optional<Component> offer(Comparison comparison, Supplier<Address> page) {
    List<Row> rows = comparison.rows();
    List<Row> shared = rows.stream().filter(SharedProblems::isShared).toList();
    List<String> functions = shared.stream().map(Row::function).distinct().toList();
    List<Integer> dimensions = shared.stream().map(Row::dimension).distinct().toList();
    long kept =
        rows.stream()
            .filter(row -> functions.contains(row.function()))
            .filter(row -> dimensions.contains(row.dimension()))
            .count();
    if (shared.isEmpty() || shared.size() == rows.size() || kept != shared.size()) {
      return Optional.empty();
    }

    String fact =
        "Every column has a result on %s of these %s."
            .formatted(Numbers.count(shared.size()), Numbers.count(rows.size(), "problem"));
    Button narrow =
        new Button("Show only those", click -> narrowed(page.get(), functions, dimensions).go());
    return Optional.of(Html.div("row quiet", new Span(fact), narrow));
  }

  private static boolean isShared(Row row) {
    return row.cells().stream().allMatch(cell -> cell.statistics() != null);
  }

  private static Address narrowed(Address page, List<String> functions, List<Integer> dimensions) {
    return page.with(ComparisonOption.FUNCTIONS, functions)
        .with(ComparisonOption.DIMENSIONS, dimensions)
        .without(FigureOption.PROBLEM)
        .without(Pager.PAGE);
  }
}
