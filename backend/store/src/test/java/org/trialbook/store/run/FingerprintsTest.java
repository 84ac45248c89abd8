package org.trialbook.store.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.TestStore;

/** Stored runs are found by these hashes. Each is what release 0.1.0 gives for the same run. */
class FingerprintsTest {
  private static final RunDefinition RUN =
      new RunDefinition(TestStore.DE, TestStore.SPHERE, "1", 100, 1e-8, 7);
  private static final RunSetup SETUP = RunSetup.of(RUN, 2);
  private static final RunResult RESULT =
      new RunResult(RunStatus.FINISHED, "", 0.25, true, 0.0, 90, 3, "digest");

  @Test
  void computed() {
    assertThat(NewRun.computed(RUN, 2).fingerprint())
        .isEqualTo("88cbd269d46a0c25425657b808c8461796335a329409c68d4b1549e78f6ca8b3");
  }

  @Test
  void outside() {
    assertThat(NewRun.outside(RUN, 2, "study").fingerprint())
        .isEqualTo("18bcb2cc5df5b070f50b0a5a5dae342f2665791a7662ee35777ba043926484dc");
  }

  @Test
  void loggedWithASeedAndWithout() {
    assertThat(Fingerprints.logged(3, TestStore.DE, TestStore.SPHERE, 100, 7L, null, "key"))
        .isEqualTo("9fdce501399010b9081951fcd667a724c742540b6bdcf3d2b3584a17a2a7ec9e");
    assertThat(Fingerprints.logged(3, TestStore.DE, TestStore.SPHERE, 100, null, null, "key"))
        .isEqualTo("467cbf8ada37ac8707de617550612b30820e0bf24cea75ecfe53564cfc8cadb3");
  }

  @Test
  void imported() {
    Curve improvements = new Curve(new long[] {1, 90}, new double[] {4, 0.25});

    assertThat(Fingerprints.imported(SETUP, RESULT, improvements))
        .isEqualTo("a53f51430ca9c965aeb1f4f1b0b235349c5ded30eb19ebabbf08ef4d055341eb");
  }

  @Test
  void copy() {
    assertThat(Fingerprints.copy("original", Origin.COMPUTED, SETUP, RESULT))
        .isEqualTo("eacd636f42720d343e0b17631e1f8ff75257498e485f5ed42ddb06489da24c44");
  }
}
