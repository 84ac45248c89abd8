package org.trialbook.service.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class JarVersionTest {
  private static final String CONTENT = "c".repeat(64);
  private static final String FILE = "f".repeat(64);
  private static final Requirement BY_CONTENT =
      Requirement.of("mine", "1+cccccccccccc", "bowl", "2+cccccccccccc");
  private static final Requirement BY_FILE =
      Requirement.of("mine", "1+ffffffffffff", "bowl", "2+ffffffffffff");

  @Test
  void aNewJarHasTheHashOfItsContentAndStandsForItsReleasedRunsFromAnotherLab() {
    JarVersion version = JarVersion.of(CONTENT, FILE, Set.of("0".repeat(12)));

    assertThat(version.suffix()).isEqualTo("+cccccccccccc");
    assertThat(version.translate(BY_FILE)).isEqualTo(BY_CONTENT);
  }

  @Test
  void aReleasedJarKeepsTheHashOfItsFileAndStandsForItsRebuilds() {
    JarVersion version = JarVersion.of(CONTENT, FILE, Set.of("f".repeat(12)));

    assertThat(version.suffix()).isEqualTo("+ffffffffffff");
    assertThat(version.translate(BY_CONTENT)).isEqualTo(BY_FILE);
  }
}
