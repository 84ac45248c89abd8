package org.trialbook.algorithms.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.algorithms.OpenSearch;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

class HistoryTest {
  /** The values of G that LSHADE-cnEpSin's program lists. */
  @ParameterizedTest
  @CsvSource({"10, 2163", "30, 2745", "50, 3022", "100, 3401"})
  void theScheduleAllowsThePublishedGenerations(int dimension, int generations) {
    SizeSchedule schedule = new SizeSchedule(18 * dimension, 4, 10_000L * dimension);
    assertThat(schedule.generations()).isEqualTo(generations);
  }

  @Test
  void aTerminalSlotStaysTerminal() {
    Search search = OpenSearch.flat(1);
    ShadeCore core = new ShadeCore(search, 4, 1, 1);
    core.successes.add(0, 1);
    core.learnLehmerMeans();
    core.CR[0] = 0.9;
    core.learnLehmerMeans();
    core.drawSettings(0);
    assertThat(core.CR[0]).isZero();
  }

  @Test
  void aBlendedSlotRecovers() {
    Memory memory = new Memory(1, 0.5);
    memory.blend(Memory.TERMINAL);
    assertThat(Memory.drawCR(new RandomStream(1), memory.current())).isZero();
    memory.blend(0.75);
    assertThat(memory.current()).isEqualTo(0.25);
  }

  @Test
  void aTieReplacesTheTargetButIsNoSuccess() {
    ShadeCore core = new ShadeCore(OpenSearch.flat(1), 4, 1, 1);
    core.population.set(3, new double[1], 1);
    core.population.trial(0)[0] = 7;
    core.select();
    assertThat(core.population.member(0)).containsExactly(7);
    assertThat(core.successes.count()).isEqualTo(1);
    assertThat(core.archive.size()).isEqualTo(1);
  }

  @Test
  void lsrtdeWeighsRanksExponentially() {
    RandomStream random = new RandomStream(1);
    double[] shares = new double[6];
    for (int draw = 0; draw < 40_000; draw++) {
      shares[Lsrtde.drawRank(random, 6)] += 1.0 / 40_000;
    }
    double[] weights = IntStream.range(0, 6).mapToDouble(k -> Math.exp(-3.0 * k / 6)).toArray();
    Points.scale(weights, 1 / Points.sum(weights));
    assertThat(shares).containsExactly(weights, within(0.0125));
  }
}
