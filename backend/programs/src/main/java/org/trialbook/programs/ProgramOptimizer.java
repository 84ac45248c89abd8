package org.trialbook.programs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.ExternalOptimizer;
import org.trialbook.core.algorithm.ExternalSearch;
import org.trialbook.programs.process.ProgramFailure;

/**
 * Computes one run with a program.
 *
 * @param server serves a run on some process of the program
 * @param matlabCalls the calls that dry runs have found so far
 */
record ProgramOptimizer(
    Program program,
    Configuration configuration,
    Function<ServedRun, Ending> server,
    HostPool pool,
    Map<List<Object>, MatlabCall> matlabCalls,
    Consumer<RunReport> reports)
    implements ExternalOptimizer {

  @Override
  public void optimizeExternally(ExternalSearch search) {
    if (!program.manifest().loads()) {
      throw new ProgramFailure(program.manifest().failure());
    }
    boolean seesValues = configuration.get(ProgramParameters.SEES) == ProgramParameters.Sees.VALUE;
    double offset = seesValues ? search.optimum().orElse(0) : 0;
    RealRun run = new RealRun(search, offset, this::valueOf);
    String note = "";
    if (!program.manifest().entry().arguments().isEmpty()) {
      MatlabCall call = matlabCall(run);
      run = new RealRun(search, offset, call::answer);
      note = call.note().isEmpty() ? "" : RunReport.NOTE + call.note() + "\n";
    }
    Ending ending = server.apply(run);
    reports.accept(new RunReport(note + ending.report().output(), ending.report().software()));
    search.addCpuSeconds(ending.cpuSeconds());
    if (search.running()) {
      throw new ProgramFailure(ending.explain(whatHappened(ending, search)));
    }
  }

  private String whatHappened(Ending ending, ExternalSearch search) {
    String file = program.manifest().entry().file();
    if (ending.kind() == Ending.Kind.NOT_STARTED) {
      return file + " cannot be started: " + ending.problem();
    }
    String when = "after %d of %d evaluations".formatted(search.evaluations(), search.budget());
    if (ending.problem().isEmpty()) {
      return "%s returned %s. A run must spend its budget: restart an algorithm that has converged"
          .formatted(file, when);
    }
    return "%s failed %s: %s".formatted(file, when, ending.problem());
  }

  /** A default that depends on the problem would silently keep its value from the first dry run. */
  private String valueOf(DeclaredParameter asked) {
    List<DeclaredParameter> declared = program.manifest().parameters();
    if (declared.contains(asked)) {
      return Objects.requireNonNull(configuration.parameters().get(asked.name()));
    }
    if (declared.stream().anyMatch(each -> each.name().equals(asked.name()))) {
      throw new ProgramFailure(
          "the default of its parameter " + asked.name() + " must be the same in every run");
    }
    throw new ProgramFailure(
        "it must ask for its parameter %s before its first evaluation, and in every run"
            .formatted(asked.name()));
  }

  private MatlabCall matlabCall(RealRun run) {
    int population = ProgramParameters.population(configuration);
    List<Object> key =
        List.of(
            configuration.version(),
            population,
            run.budget(),
            Arrays.toString(run.box().lower()) + Arrays.toString(run.box().upper()));
    MatlabCall known = matlabCalls.get(key);
    if (known != null) {
      return known;
    }
    MatlabCall found = new MatlabCallFinder(pool, program, run, population).find();
    matlabCalls.put(key, found);
    return found;
  }
}
