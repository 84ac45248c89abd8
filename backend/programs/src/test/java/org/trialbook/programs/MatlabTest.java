package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.source.ProgramSpec;

/** Functions in the field's usual form, as people write them. */
class MatlabTest {
  @TempDir Path scratch;
  private Bench bench;

  @BeforeEach
  void open() {
    bench = Bench.forFile(scratch, "any.m");
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void runsAFunctionThatPrintsPlotsAndCallsAHelper() {
    bench.write(
        "initialization.m",
        "function X = initialization(N, dim, ub, lb)\n X = unifrnd(lb(1), ub(1), N, dim);\n");
    Algorithm algorithm =
        bench.load(
            "Walk (1).m",
            """
            \uFEFF% A random walk
            function [best, pos, curve] = ...
                Walk(SearchAgents_no, Max_iter, ub, lb, dim, fobj)
            clc; close all; figure(1); hold on
            fprintf('%d %d %g %g %d\\n', SearchAgents_no, Max_iter, lb(dim), ub(dim), dim);
            for t = 1:Max_iter
                X = initialization(SearchAgents_no, dim, ub, lb);
                for i = 1:SearchAgents_no
                    curve(t) = fobj(X(i, :));
                end
                h = semilogy(curve); set(gca, 'FontSize', 9); h.LineWidth = 2; drawnow; pause(100)
            end
            """
                .replace("\n", "\r\n"));

    assertThat(Bench.run(algorithm, 310).evaluations()).isEqualTo(310);
    assertThat(bench.printed()).containsExactly("30 11 -100 100 10");
    Bench.run(algorithm, Map.of("N", "5"), 300, 1);
    assertThat(bench.printed()).containsExactly("5 60 -100 100 10");
  }

  @Test
  void fitsMaxIterToWhatAnIterationSpends() {
    Algorithm twice =
        bench.load(
            "twice.m",
            """
            function twice(N, T, lb, ub, dim, fobj)
            disp(T);
            for i = 1:N + 2 * N * T
                fobj(lb');
            end
            """);
    Algorithm half =
        bench.load(
            "half.m",
            """
            function half(fobj, dim, lb, ub, MaxIt, nPop)
            disp(MaxIt);
            for t = 2:MaxIt
                fobj(repmat(ub, nPop / 2, 1));
            end
            """);

    Bench.run(twice, Map.of("N", "4"), 404, 1);
    assertThat(bench.printed()).containsExactly("50");
    assertThat(Bench.run(half, Map.of("N", "4"), 100, 1).evaluations()).isEqualTo(100);
    assertThat(bench.printed()).containsExactly("51");
  }

  @Test
  void anErrorAfterTheLastEvaluationLosesNoRun() {
    Algorithm algorithm =
        bench.load(
            "late.m",
            """
            function late(N, T, lb, ub, dim, fobj)
            fobj(repmat(ub, N * T, 1));
            error('cannot save the plot');
            """);

    assertThat(Bench.run(algorithm, 60).evaluations()).isEqualTo(60);
    assertThat(bench.report().output()).contains("MaxIter assumes N", "cannot save the plot");
  }

  @Test
  void saysSoWhenTheEvaluationsOfAnIterationVary() {
    Algorithm algorithm =
        bench.load(
            "varied.m",
            """
            function varied(N, T, lb, ub, dim, fobj)
            for i = 1:N * T
                fobj(lb);
                if rand < 0.5, fobj(ub); end
            end
            """);

    assertThat(Bench.run(algorithm, 600).evaluations()).isEqualTo(600);
    assertThat(bench.report().output()).contains("vary", "MaxIter is 21");
  }

  @Test
  void givesScalarBoundsToAFunctionThatNeedsThem() {
    Algorithm algorithm =
        bench.load(
            "scalar.m",
            """
            function scalar(N, MaxFEs, lb, ub, dim, fobj)
            fprintf('%g %g %d\\n', lb, ub, MaxFEs);
            while true
                try
                    x = rand(1, dim) * (ub - lb) + lb;
                catch
                    error('needs scalars');
                end
                try, fobj(x); catch, end
            end
            """);

    assertThat(Bench.run(algorithm, 77).evaluations()).isEqualTo(77);
    assertThat(bench.printed()).containsExactly("-100 100 77");
  }

  @Test
  void tellsRowsFromColumnsAndAsksWhereTheShapeCannot() {
    ProgramSpec spec =
        bench.write(
            "matrix.m",
            """
            function matrix(N, MaxFE, lb, ub, dim, fobj)
            X = [ub; zeros(N - 1, dim)];
            f = fobj(X');
            fprintf('%d %d %d\\n', size(f), f(1) == fobj(ub));
            """);
    Algorithm unsaid = bench.load(spec);

    Bench.run(unsaid, Map.of("N", "3"), 4, 1);
    assertThat(bench.printed()).containsExactly("1 3 1");
    assertThatThrownBy(() -> Bench.run(unsaid, Map.of("N", "10"), 11, 1))
        .hasMessageContaining("Add \"points: rows\" or \"points: columns\"");
    Bench.run(bench.load(spec.withPoints("columns")), Map.of("N", "10"), 11, 1);
    assertThat(bench.printed()).containsExactly("1 10 1");
  }

  @Test
  void leaksNothingIntoTheNextRun() {
    bench.write(
        "counter.m",
        "function n = counter()\n mlock; persistent k; k(end + 1) = 1; n = numel(k);\n");
    Algorithm algorithm =
        bench.load(
            "leaky.m",
            """
            function optimize(problem)
            global seen
            seen(end + 1) = 1;
            fprintf('%d %d %d %d\\n', numel(seen), counter(), exist('log.txt'), isappdata(0, 'k'));
            disp(getpid());
            fopen('log.txt', 'w'); setappdata(0, 'k', 1); cd('..');
            problem([rand(1, 4), randn(1, 4), randi(50, 1, 2)]);
            rand('seed', 3); randn('state', 3);
            """);

    RunOutcome first = Bench.run(algorithm, 1);
    List<String> printed = bench.printed();
    RunOutcome second = Bench.run(algorithm, 1);

    assertThat(printed).startsWith("1 1 0 0").isEqualTo(bench.printed());
    assertThat(second.bestPoint()).isEqualTo(first.bestPoint());
  }
}
