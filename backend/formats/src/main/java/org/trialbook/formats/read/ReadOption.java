package org.trialbook.formats.read;

import static org.trialbook.analysis.option.OptionType.choice;
import static org.trialbook.analysis.option.OptionType.text;

import java.nio.charset.Charset;
import java.util.List;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType;
import org.trialbook.core.Names;

/** Declares what a user can tell a reader, because a file cannot say it or says it wrongly. */
public final class ReadOption {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();

  public static final Option<ResultFormat> FORMAT =
      Option.of(
              "format",
              choice(ResultFormat.class),
              "The files' format. Among several files, it picks those of that format.")
          .flag("input-format")
          .declareIn(DECLARED);

  public static final Option<String> SUITE =
      Option.of("suite", text(), "The suite of all runs.").example("cec2017").declareIn(DECLARED);

  public static final Option<EvaluationBudget> BUDGET =
      Option.of("budget", ReadTypes.BUDGET, "The evaluations that each run was allowed.")
          .example("10000*D")
          .declareIn(DECLARED);

  public static final Option<Integer> DIMENSION =
      Option.of("dimension", ReadTypes.COUNT, "The dimension, where the files give none.")
          .declareIn(DECLARED);

  public static final Option<String> FUNCTION =
      Option.of("function", text(), "The function, where the files give none.").declareIn(DECLARED);

  public static final Option<Direction> DIRECTION =
      Option.of("direction", choice(Direction.class), "Whether lower or higher results are better.")
          .declareIn(DECLARED);

  public static final Option<String> INDICATOR =
      Option.of(
              "indicator",
              text(),
              "The jMetal indicator to read. It also names the suite, if none is given.")
          .whenUnset("HV, else the first")
          .example("IGD+")
          .declareIn(DECLARED);

  public static final Option<String> ALGORITHM =
      Option.of("algorithm", text(), "A name for the algorithm, if the files hold only one.")
          .declareIn(DECLARED);

  public static final Option<List<String>> KEY_COLUMNS =
      Option.of("key-columns", ReadTypes.NAMES, "The columns that identify the problem.")
          .declareIn(DECLARED);

  public static final Option<List<String>> VARIANT_COLUMNS =
      Option.of(
              "variant-columns",
              ReadTypes.NAMES,
              "The columns of a long table that become part of the algorithm's label.")
          .example("F,CR")
          .declareIn(DECLARED);

  public static final Option<String> VALUE_COLUMN =
      Option.of("value-column", text(), "The column of results, or several separated by commas.")
          .declareIn(DECLARED);

  public static final Option<Rows> ROWS =
      Option.of(
              "rows",
              choice(Rows.class),
              "What a long table's rows are. Runs stay apart even if their numbers repeat.")
          .declareIn(DECLARED);

  public static final Option<Orientation> ALGORITHMS_IN =
      Option.of(
              "algorithms-in", choice(Orientation.class), "Where a wide table has its algorithms.")
          .declareIn(DECLARED);

  public static final Option<Orientation> RUNS_IN =
      Option.of("runs-in", choice(Orientation.class), "Where a CEC matrix has its runs.")
          .declareIn(DECLARED);

  public static final Option<NameOrder> NAME_ORDER =
      Option.of(
              "name-order",
              choice(NameOrder.class),
              "The order of the two numbers in a CEC file's name.")
          .declareIn(DECLARED);

  public static final Option<Numbering> NUMBERING =
      Option.of(
              "numbering",
              choice(Numbering.class),
              "Whether CEC 2017's F3-F30 keep their numbers, or are numbered 2-29.")
          .title(Numbering.WITHOUT_F2, "Without F2")
          .declareIn(DECLARED);

  public static final Option<DecimalMark> DECIMAL_MARK =
      Option.of(
              "decimal-mark",
              choice(DecimalMark.class),
              "The decimal mark, for numbers such as 1,234.")
          .declareIn(DECLARED);

  public static final Option<Charset> ENCODING =
      Option.of("encoding", ReadTypes.ENCODING, "The encoding of text files.")
          .example("windows-1251")
          .declareIn(DECLARED);

  public static final Option<List<String>> COLUMNS =
      Option.of("columns", ReadTypes.NAMES, "The algorithms of a pasted table, from left to right.")
          .declareIn(DECLARED);

  public static final Option<Plus> PLUS =
      Option.of(
              "plus",
              choice(Plus.class),
              "What + says of the marked algorithm in a published table.")
          .flag("input-plus")
          .declareIn(DECLARED);

  public static final Option<Integer> RUNS =
      Option.of("runs", ReadTypes.COUNT, "The runs behind each mean of a published table.")
          .declareIn(DECLARED);

  public static final Option<Values> VALUES =
      Option.of(
              "values",
              choice(Values.class),
              "Whether a table's results are errors or objective values.")
          .declareIn(DECLARED);

  public static final Option<String> ALGORITHM_FROM =
      Option.of(
              "algorithm-from",
              text(),
              "Where a table names the algorithm: column:NAME, header, rows, columns, title, sheet,"
                  + " file or folder.")
          .example("file")
          .declareIn(DECLARED);

  public static final Option<String> FUNCTION_FROM = place("function", "header");
  public static final Option<String> DIMENSION_FROM = place("dimension", "sheet");
  public static final Option<String> SUITE_FROM = place("suite", "folder");
  public static final Option<String> RUN_FROM = place("run", "rows");
  public static final Option<String> STEP_FROM = place("step", "column:generation");
  public static final Option<String> STATISTIC_FROM = place("statistic", "sheet");

  public static final Option<String> MEAN_COLUMN =
      Option.of("mean-column", text(), "The column of means, or several separated by commas.")
          .declareIn(DECLARED);

  public static final Option<String> DEVIATION_COLUMN =
      Option.of("deviation-column", text(), "The column of deviations for each column of means.")
          .declareIn(DECLARED);

  public static final Option<List<String>> IGNORE_COLUMNS =
      Option.of("ignore-columns", ReadTypes.NAMES, "The columns to leave out.").declareIn(DECLARED);

  public static final Option<List<String>> IGNORE_TABLES =
      Option.of(
              "ignore-tables",
              ReadTypes.NAMES,
              "The files, folders or sheets whose tables are left out. A * stands for any text.")
          .example("notes,old*")
          .declareIn(DECLARED);

  public static final Option<Integer> HEADER_ROWS =
      Option.of(
              "header-rows",
              OptionType.whole(0, 5),
              "How many rows of headings stand above a table's numbers.")
          .declareIn(DECLARED);

  /** Every option that is declared above. */
  public static final OptionSet ALL = DECLARED.build();

  private ReadOption() {}

  private static Option<String> place(String fact, String example) {
    String help = "Where a table gives the " + fact + ": a place as for algorithm-from, or none.";
    return Option.of(fact + "-from", text(), help).example(example).declareIn(DECLARED);
  }

  /** What a table's results are. */
  public enum Values {
    ERRORS,
    OBJECTIVE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Which results are better. */
  public enum Direction {
    MINIMIZE,
    MAXIMIZE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** What a long table's rows are. */
  public enum Rows {
    RUNS,
    STEPS;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Whether each of several things has a column or a row. */
  public enum Orientation {
    COLUMNS,
    ROWS;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** The order of the numbers in a CEC file's name. */
  public enum NameOrder {
    FUNCTION_DIMENSION,
    DIMENSION_FUNCTION;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** How CEC 2017's functions are numbered. */
  public enum Numbering {
    OFFICIAL,
    WITHOUT_F2;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** What stands before a number's decimals. */
  public enum DecimalMark {
    POINT,
    COMMA;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** What a published table's + says of the marked algorithm. */
  public enum Plus {
    BETTER,
    WORSE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
