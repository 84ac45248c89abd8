package org.trialbook.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PromisesTest {
  private final Promises released =
      Promises.parse(List.of("eval", "  --error", "  requires --suite", "demo"));

  @Test
  void additionsAndDroppedRequirementsPass() {
    Promises now =
        Promises.parse(
            List.of("eval", "  --error", "  --violation", "demo", "try", "  requires x"));

    assertThat(now.breaksOf(released)).isEmpty();
  }

  @Test
  void removalsChangesAndNewRequirementsAreNamed() {
    Promises now = Promises.parse(List.of("eval", "  --error VALUE", "  requires --seed"));

    assertThat(now.breaksOf(released))
        .containsExactly("demo: removed", "eval: lost --error", "eval: now requires --seed");
  }

  @Test
  void aLostFieldIsNamedWithoutItsParts() {
    Promises old =
        Promises.parse(List.of("GET me", "  .team", "  .team.name", "  .teams", "  .teams[].id"));

    assertThat(Promises.parse(List.of("GET me")).breaksOf(old))
        .containsExactly("GET me: lost .team", "GET me: lost .teams");
  }
}
