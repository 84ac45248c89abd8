package org.trialbook.store.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Json;

/** A batch of new runs as the columns of the table {@code run}, one array each. */
final class RunColumns {
  private final List<NewRun> runs;
  private final Bindings arrays = new Bindings();
  private final List<String> names = new ArrayList<>();

  RunColumns(List<NewRun> runs, Function<Configuration, Long> configurationIds) {
    this.runs = runs;
    texts("fingerprint", NewRun::fingerprint);
    texts("origin", run -> run.origin().toString());
    texts("copy_of", NewRun::copyOf);
    wholes("configuration_id", run -> configurationIds.apply(run.setup().configuration()));
    addSetup();
    addResult();
    addConditions();
    addImportedPart();
  }

  /** Such as "fingerprint, origin". */
  String names() {
    return String.join(", ", names);
  }

  /** Such as ":fingerprint, :origin". */
  String placeholders() {
    return ":" + String.join(", :", names);
  }

  /** The columns' values, taken from a table of the arrays. Two kinds of value travel as text. */
  String values() {
    return names.stream().map(RunColumns::valueOf).collect(Collectors.joining(", "));
  }

  Bindings arrays() {
    return arrays;
  }

  private static String valueOf(String column) {
    return switch (column) {
      case "series" -> "array(select jsonb_array_elements_text(series::jsonb))";
      case "finished_at" -> "finished_at::timestamptz";
      default -> column;
    };
  }

  private void addSetup() {
    texts("suite", run -> run.setup().problem().suite());
    texts("suite_version", run -> run.setup().suiteVersion());
    texts("function", run -> run.setup().problem().function());
    wholes("instance", run -> (long) run.setup().problem().instance());
    wholes("dimension", run -> (long) run.setup().problem().dimension());
    wholes("budget", run -> run.setup().budget());
    reals("target", run -> run.setup().target());
    wholes("repetition", run -> (long) run.setup().repetition());
    wholes("seed", run -> run.setup().seed());
  }

  private void addResult() {
    texts("status", run -> run.result().status().toString());
    texts("failure", run -> nullIfEmpty(run.result().failure()));
    reals("result", run -> run.result().value());
    flags("is_error", run -> run.result().isError());
    reals("optimum", run -> run.result().optimum());
    wholes("evaluations", run -> run.result().evaluations());
    wholes("generations", run -> run.result().generations());
    texts("trace_sha256", run -> nullIfEmpty(run.result().traceSha256()));
  }

  private void addConditions() {
    wholes("outside_box", run -> run.conditions().outsideBox());
    wholes("at_nan", run -> run.conditions().atNaN());
    flags("noise", run -> run.conditions().noise());
    texts("machine", run -> nullIfEmpty(run.conditions().machine()));
    flags("warm", run -> run.conditions().machine().isEmpty() ? null : run.conditions().warm());
  }

  private void addImportedPart() {
    texts("series", ofImported(part -> Json.write(part.recording().trace().series().keySet())));
    texts("finished_at", ofImported(part -> Objects.toString(part.finishedAt(), null)));
    reals("cpu_seconds", ofImported(ImportedPart::cpuSeconds));
    texts("release", ofImported(part -> nullIfEmpty(part.computedOn().release())));
    texts("jvm", ofImported(part -> nullIfEmpty(part.computedOn().jvm())));
    texts("host", ofImported(part -> nullIfEmpty(part.computedOn().host())));
  }

  /** Gives one column's value of a run or of a part of it; null for SQL's null. */
  @FunctionalInterface
  private interface Column<S, T> {
    @Nullable T of(S source);
  }

  private static <T> Column<NewRun, T> ofImported(Column<ImportedPart, T> column) {
    return run -> {
      ImportedPart part = run.imported();
      return part == null ? null : column.of(part);
    };
  }

  private void texts(String name, Column<NewRun, String> column) {
    add(name, column, new String[runs.size()]);
  }

  private void wholes(String name, Column<NewRun, Long> column) {
    add(name, column, new Long[runs.size()]);
  }

  private void reals(String name, Column<NewRun, Double> column) {
    add(name, column, new Double[runs.size()]);
  }

  private void flags(String name, Column<NewRun, Boolean> column) {
    add(name, column, new Boolean[runs.size()]);
  }

  private <T> void add(String name, Column<NewRun, T> column, @Nullable T[] array) {
    for (int index = 0; index < array.length; index++) {
      array[index] = column.of(runs.get(index));
    }
    names.add(name);
    arrays.with(name, array);
  }

  private static @Nullable String nullIfEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
