package org.trialbook.formats.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.exchange.ExportPlan.FunctionRuns;

/**
 * Writes runs as a CEC competition takes them: a zip with a matrix per algorithm, function and
 * dimension. A list beside them holds what a matrix cannot say, so that it reads back.
 */
public final class CecWriter {
  /** The header of the list of matrices. */
  public static final List<String> LIST_COLUMNS =
      List.of(
          "matrix",
          "algorithm",
          "suite",
          "function",
          "dimension",
          "budget",
          "result",
          "checkpoints");

  private static final String FORMAT = "CEC";
  private static final Pattern WITH_SETTING = Pattern.compile("F(\\d+) (\\([01]{3}\\))");

  private final ExportPlan plan;
  private final Catalog catalog;
  private final ExportZip zip;
  private final ByteArrayOutputStream listBytes = new ByteArrayOutputStream();
  private final CsvLines list = new CsvLines(listBytes);

  private CecWriter(ExportPlan plan, Catalog catalog, OutputStream out) {
    this.plan = plan;
    this.catalog = catalog;
    zip = new ExportZip(out);
  }

  /** As {@link CocoWriter#write}, with the suites' checkpoints from the catalog. */
  public static List<String> write(
      Dataset dataset, Catalog catalog, Function<RunRecord, Curve> improvements, OutputStream out)
      throws IOException {
    ExportPlan.requireMinimised(FORMAT, dataset);
    return new CecWriter(new ExportPlan(FORMAT, dataset, improvements), catalog, out).writeAll();
  }

  private List<String> writeAll() throws IOException {
    LIST_COLUMNS.forEach(list::text);
    list.endLine();
    for (FunctionRuns function : plan.functions()) {
      for (List<RunRecord> runs : function.byDimension()) {
        writeMatrix(function, runs);
      }
    }
    list.flush();
    zip.start("matrices.csv").write(listBytes.toString(StandardCharsets.UTF_8));
    zip.finish(plan.notes());
    return plan.notes();
  }

  private void writeMatrix(FunctionRuns function, List<RunRecord> runs) throws IOException {
    ProblemKey problem = runs.get(0).problem();
    long budget = runs.stream().mapToLong(CecWriter::budget).max().orElseThrow();
    long[] checkpoints = CecCheckpoints.of(catalog, problem, budget);
    String numbers = "_" + functionInName(function) + "_" + problem.dimension();
    String name = plan.folder(function) + plan.fileName(function) + numbers + ".txt";
    List<List<String>> columns = runs.stream().map(run -> column(run, checkpoints)).toList();
    Writer matrix = zip.start(name);
    for (int row = 0; row < columns.get(0).size(); row++) {
      StringJoiner line = new StringJoiner(" ", "", "\n");
      for (List<String> column : columns) {
        line.add(column.get(row));
      }
      matrix.write(line.toString());
    }
    list.text(name).text(function.algorithm()).text(function.suite()).text(function.function());
    list.count(problem.dimension()).count(budget).text(runs.get(0).isError() ? "error" : "value");
    list.text(Arrays.stream(checkpoints).mapToObj(Long::toString).collect(Collectors.joining(" ")));
    list.endLine();
  }

  /** CEC2021's names have the setting before the function's number. */
  private String functionInName(FunctionRuns function) {
    if (!function.suite().equals(CecEdition.CEC2021.suite())) {
      return String.valueOf(plan.number(function));
    }
    Matcher named = WITH_SETTING.matcher(function.function());
    return named.matches()
        ? named.group(2) + "_" + named.group(1)
        : "(111)_" + plan.number(function);
  }

  private static long budget(RunRecord run) {
    return Math.max(run.budget(), run.evaluations());
  }

  private List<String> column(RunRecord run, long[] checkpoints) {
    Curve curve = plan.curve(run, Double.POSITIVE_INFINITY);
    boolean rules2022 = run.problem().suite().equals(CecEdition.CEC2022.suite());
    List<String> cells = new ArrayList<>();
    for (long checkpoint : checkpoints) {
      double value = curve.valueAt(checkpoint);
      double solved = rules2022 ? CecEdition.SOLVED : 0;
      if (run.isError() && value < CecEdition.SOLVED && value != solved) {
        plan.note("Errors below 1e-8 are written as the rules ask: as 0, or 1e-8 for CEC 2022.");
        value = solved;
      }
      cells.add(ExportPlan.printed("%.16e", value));
    }
    if (rules2022) {
      cells.add(Long.toString(curve.hit(CecEdition.SOLVED).orElse(budget(run))));
    }
    return cells;
  }
}
