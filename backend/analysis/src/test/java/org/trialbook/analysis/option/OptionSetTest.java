package org.trialbook.analysis.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.BadInputException;

class OptionSetTest {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();
  private static final Option<Integer> HEADER_ROWS =
      Option.of("headerRows", OptionType.whole(1, 5), "The rows of headings.")
          .byDefault(1)
          .flag("top")
          .declareIn(DECLARED);
  private static final Option<Verdict> SHOWN =
      Option.of("shown", OptionType.choice(Verdict.class), "What to show.").declareIn(DECLARED);
  private static final Option<List<String>> LABELS =
      Option.of("labels", ListTypes.labels(), "What to keep.")
          .example("a,b")
          .whenUnset("all")
          .declareIn(DECLARED);
  private static final OptionSet ALL = DECLARED.build();

  @ParameterizedTest
  @ValueSource(strings = {"headerRows", "header-rows", "header_rows", "HEADER-ROWS", "top"})
  void everySpellingSetsTheOption(String name) {
    OptionValues values = ALL.parse(Map.of(name, " 3 "));

    assertThat(values.get(HEADER_ROWS)).isEqualTo(3);
    assertThat(values.toParameters()).isEqualTo(Map.of("headerRows", "3"));
  }

  @Test
  void twoSpellingsMustAgree() {
    assertThat(ALL.parse(Map.of("top", "2", "header-rows", "2.0")).get(HEADER_ROWS)).isEqualTo(2);
    assertThatThrownBy(() -> ALL.parse(Map.of("top", "1", "header-rows", "2")))
        .isInstanceOf(BadInputException.class)
        .hasMessage("The option headerRows is given in two spellings, with different values.");
  }

  @Test
  void aMistakeIsNamedWithTheNearestWord() {
    assertThatThrownBy(() -> ALL.parse(Map.of("shwon", "same")))
        .hasMessageStartingWith("Unknown option 'shwon'. Did you mean 'shown'?");
    assertThatThrownBy(() -> ALL.parse(Map.of("shown", "wrose")))
        .hasMessageEndingWith("but is 'wrose'. Did you mean 'worse'?");
    assertThatThrownBy(() -> ALL.parse(Map.of("top", "15")))
        .hasMessage("headerRows must be a whole number from 1 to 5, but is '15'.");
  }

  @Test
  void choosingTheDefaultIsAsChoosingNothing() {
    assertThat(ALL.parse(Map.of("top", "1", "shown", " "))).isEqualTo(ALL.defaults());
    assertThat(ALL.defaults().with(HEADER_ROWS, 4).with(HEADER_ROWS, null).get(HEADER_ROWS))
        .isOne();
    assertThat(ALL.defaults().find(SHOWN)).isEmpty();
  }

  @Test
  void aValueFromCodeIsCheckedToo() {
    assertThatThrownBy(() -> ALL.defaults().with(HEADER_ROWS, 6))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void labelsKeepTheirCommasAndBackslashes() {
    List<String> labels = List.of("DE (F=0.5, CR=0.9)", "a\\", "b");

    OptionValues values = ALL.parse(ALL.defaults().with(LABELS, labels).toParameters());

    assertThat(values.get(LABELS)).isEqualTo(labels);
  }

  @Test
  void theDescriptionTellsTheValuesAndTheDefault() {
    assertThat(HEADER_ROWS.describe())
        .isEqualTo("The rows of headings. Give a whole number from 1 to 5. Default: 1.");
    assertThat(LABELS.describe())
        .isEqualTo("What to keep. Give labels, separated by commas. Example: a,b. Default: all.");
  }

  @Test
  void aFaultyDeclarationFailsAtOnce() {
    Option.Builder<String> clashing = Option.of("header-rows", OptionType.text(), "Another.");
    Option<String> other = clashing.declareIn(OptionSet.builder());
    Option.Builder<Integer> outOfRange = Option.of("n", OptionType.whole(1, 2), "N.").byDefault(3);

    assertThatThrownBy(() -> ALL.and(OptionSet.of(other))).hasMessageContaining("share a spelling");
    assertThatThrownBy(() -> clashing.declareIn(DECLARED)).hasMessageContaining("after its set");
    assertThatThrownBy(() -> outOfRange.declareIn(OptionSet.builder())).hasMessageContaining("'3'");
    assertThatThrownBy(() -> ALL.defaults().find(other)).hasMessageContaining("is not among");
  }

  @Test
  void whatWasStoredBeforeAnOptionExistedGetsItsDefaultAndIsWrittenBackUnchanged()
      throws IOException {
    String stored = "{\"shown\":\"WORSE\",\"labels\":[\"a\"]}";
    SimpleModule module = new SimpleModule().addDeserializer(OptionValues.class, new StoredForm());
    ObjectMapper json = new ObjectMapper().registerModule(module);

    OptionValues values = json.readValue(stored, OptionValues.class);

    assertThat(values.get(HEADER_ROWS)).isOne();
    assertThat(values.get(SHOWN)).isEqualTo(Verdict.WORSE);
    assertThat(json.writeValueAsString(values.toStored())).isEqualTo(stored);
    assertThat(ALL.defaults().toStored()).isEqualTo(Map.of("headerRows", 1));
  }

  private static final class StoredForm extends JsonDeserializer<OptionValues> {
    @Override
    public OptionValues deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return OptionValues.fromStored(ALL, context.readTree(parser), context);
    }
  }
}
