package org.trialbook.analysis.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void anAlgorithmKeepsItsLookInOtherCompany() {
    LineStyle alone = Palette.of(List.of("JADE")).look("JADE");

    assertThat(Palette.of(List.of("DE", "CoBiDE", "JADE", "mine", "theirs")).look("JADE"))
        .isEqualTo(alone);
    assertThat(Palette.of(names(121, "jade")).look("jade")).isEqualTo(alone);
  }

  @Test
  void tenAlgorithmsDifferInColourAndAlsoWithoutIt() {
    List<String> names = names(9, "Aa", "BB").subList(1, 11);
    List<LineStyle> looks = names.stream().map(Palette.of(names)::look).toList();

    assertThat(looks).extracting(LineStyle::colour).doesNotHaveDuplicates();
    assertThat(looks)
        .extracting(look -> List.of(look.dashes(), look.marker()))
        .doesNotHaveDuplicates();
  }

  @Test
  void theOrderOfTheNamesDoesNotMatter() {
    List<String> names = names(121);
    List<String> reversed = new ArrayList<>(names);
    Collections.reverse(reversed);

    assertThat(names.stream().map(Palette.of(names)::look).toList())
        .doesNotHaveDuplicates()
        .isEqualTo(names.stream().map(Palette.of(reversed)::look).toList());
  }

  private static List<String> names(int count, String... more) {
    return Stream.concat(
            IntStream.range(0, count).mapToObj(index -> "variant " + index), Stream.of(more))
        .toList();
  }
}
