package org.trialbook.formats.read.table;

import java.util.List;
import java.util.Locale;

/** What a column of a table can stand for, with the headings that say so, the clearest first. */
enum Role {
  ALGORITHM(
      "algorithm algorithms algorithmname alg algo algid algname method optimizer optimiser solver"),
  FUNCTION(
      "function functions functionid functionname functionno functionnumber func funcid funcno funcnum"
          + " fun fid fn testfunction benchmarkfunction problem problems problemid problemname dataset"
          + " datasets benchmark instance"),
  SUITE("suite testsuite benchmarksuite benchmark"),
  INSTANCE("instance instanceid iid"),
  DIMENSION("dimension dimensions dim dims d"),
  REPETITION(
      "repetition run runid runno runnumber runindex executionid trial rep replicate repeat"),
  SEED("seed randomseed"),
  STATUS("status"),
  EVALUATIONS("evaluations evals evaluation functionevaluations fes nfe nfes nfev fevals"),
  GENERATIONS("generations"),
  ERROR("error finalerror besterror errorvalue err errors"),
  VALUE(
      "value indicatorvalue metricvalue finalvalue bestvalue bestfitness finalfitness fitness objective"
          + " objectivevalue result bestsofar bestf fbest besty rawy score accuracy cost best"),
  CPU_SECONDS("cpuseconds"),
  DIGEST("tracesha256"),
  BUDGET("budget maxfes maxevals maxevaluations"),
  ORIGIN("origin"),
  SUITE_VERSION("suiteversion"),
  TARGET("target"),
  DIRECTION("direction"),
  INDICATOR("indicatorname metricname indicator metric"),
  MAXIMIZE("maximize maximise"),
  RUNS("runs"),
  MEAN("mean meanerror meanvalue average avg"),
  DEVIATION("std sd stddev stdev standarddeviation deviation"),
  MARK("verdict mark");

  private final List<String> headings;

  Role(String headings) {
    this.headings = List.of(headings.split(" "));
  }

  /** Its headings as {@link Cells#key} spells them. */
  List<String> headings() {
    return headings;
  }

  /** How messages call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
