package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.spec.CampaignSpec.Entry;
import org.trialbook.api.spec.CampaignSpec.PlannedProblem;
import org.trialbook.core.BadInputException;
import org.trialbook.core.random.RandomStream;

class SpecReaderTest {
  private static final String SPEC =
      """
      name: cobide-vs-rivals
      runs: 25   # as in the paper
      budget: 10000*D
      algorithms:
        - cobide
        - jade
        - {use: de, label: DE-best, mutation: best/1, NP: 60, F: 0.7, CR: 0.9}
        - {use: cobide, sweep: {pb: [0.2, 0.6], ps: [0.3, 0.7]}}
      problems:
        - {suite: cec2005, functions: 1-25, dimensions: [10, 30]}
      reference: cobide
      """;

  private final SpecReader reader =
      new SpecReader(BuiltIn.catalog(), Limits.DEFAULT, List.of("wang2014-table1"));

  @Test
  void writesOutSweepsRangesAndDefaults() {
    CampaignSpec spec = reader.read(SPEC);

    assertThat(spec.entries())
        .extracting(Entry::label)
        .containsExactly(
            "cobide",
            "jade",
            "DE-best",
            "cobide (pb=0.2, ps=0.3)",
            "cobide (pb=0.2, ps=0.7)",
            "cobide (pb=0.6, ps=0.3)",
            "cobide (pb=0.6, ps=0.7)");
    assertThat(spec.entries().get(4).configuration().parameters())
        .containsEntry("NP", "60")
        .containsEntry("ps", "0.7");
    assertThat(spec.problems())
        .hasSize(50)
        .extracting(PlannedProblem::budget)
        .containsOnly(100_000L, 300_000L);
    assertThat(spec.seed()).isEqualTo(1);
    assertThat(spec.target()).isNull();
    assertThat(spec.zero()).isNull();
  }

  @Test
  void takesWhatIsLeftOutFromTheSuitesProtocol() {
    CampaignSpec spec =
        reader.read("{name: x, algorithms: de, problems: [{suite: bbob, dimensions: 5}]}");

    assertThat(spec.problems()).hasSize(24 * 15).extracting(PlannedProblem::runs).containsOnly(1);
    assertThat(spec.reference()).isEqualTo("de");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "300000",
        "3e5",
        "3.0E+5",
        "300,000",
        "300 000",
        "300_000",
        "10000*D",
        "10,000 * d",
        "1e4×D",
        "D*10000"
      })
  void readsBudgetsAsPeopleWriteThem(String budget) {
    assertThat(reader.read(SPEC.replace("10000*D", budget).replace("[10, 30]", "30")).problems())
        .extracting(PlannedProblem::budget)
        .containsOnly(300_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, 2, 3, F9]",
        "[f01-F03, 9]",
        "'1–3, 9'",
        "[1..3, 9, 2]",
        "[1.0, 2.0, 3.0, 9.0]"
      })
  void readsFunctionsAsPeopleWriteThem(String functions) {
    assertThat(reader.read(SPEC.replace("1-25", functions).replace("[10, 30]", "30")).problems())
        .extracting(problem -> problem.key().function())
        .containsExactly("1", "2", "3", "9");
  }

  static Stream<byte[]> savedForms() {
    return Stream.of(
        ("```yaml\n" + SPEC + "```\n").getBytes(StandardCharsets.UTF_8),
        withStrayByte(SPEC.replace("the paper", "Bošković’s r~sum~")),
        ("\uFEFF" + SPEC).getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + SPEC.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
        SPEC.replace("the paper", "Bošković’s paper").getBytes(Charset.forName("windows-1250")),
        SPEC.replace("  - ", "\u00A0\u00A0-\u00A0").getBytes(StandardCharsets.UTF_8),
        SPEC.replace("runs: ", "Runs:\t")
            .replace("jade", "Jade\t")
            .replace("NP", "np")
            .replace("cec2005", "CEC2005")
            .getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileAsPeopleSaveItGivesTheSameSpec(byte[] file) throws IOException {
    CampaignSpec spec = readFile(file);

    assertThat(spec).usingRecursiveComparison().ignoringFields("text").isEqualTo(reader.read(SPEC));
  }

  /** UTF-8, but for an "é" of Windows-1252 in place of each "~". */
  private static byte[] withStrayByte(String text) {
    byte[] file = text.getBytes(StandardCharsets.UTF_8);
    for (int place = 0; place < file.length; place++) {
      file[place] = file[place] == '~' ? (byte) 0xE9 : file[place];
    }
    return file;
  }

  @Test
  void aValueInAnotherEncodingThanTheRestIsRefused() throws IOException {
    String spec = SPEC.replace("DE-best", "caf~");

    assertThat(readFile(withStrayByte(spec)).entries().get(2).label()).isEqualTo("café");
    assertThatThrownBy(() -> readFile(withStrayByte(spec.replace("rivals", "Größen"))))
        .hasMessageContainingAll("Line 7, algorithms[3].label", "UTF-8");
  }

  private CampaignSpec readFile(byte[] file) throws IOException {
    return reader.read(SpecReader.decode(new ByteArrayInputStream(file), Limits.DEFAULT));
  }

  @Test
  void readsJsonWithTabsAndEscapedSlashes() throws IOException {
    String json =
        "{\n\t\"name\":\"j\",\n\t\"algorithms\":[{\"use\":\"de\",\"mutation\":\"best\\/1\"}],\n\t\"problems\":[{\"suite\":\"yao\"}]\n}";

    CampaignSpec spec = reader.read(json, new Overrides(null, "3", null));

    assertThat(spec.entries().get(0).configuration().parameters())
        .containsEntry("mutation", "best/1");
    assertThat(new ObjectMapper().readTree(spec.text()).path("name").asText()).isEqualTo("j-runs3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      runs: 25       | rnus: 25          | 2  | rnus                      | Allowed: name, description
      runs: 25       | runs: 0           | 2  | runs                      | from 1 to 1000000
      runs: 25       | runs: 2.5         | 2  | runs                      | whole number
      runs: 25       | runs: 5000        | 2  | runs                      | over the limit of 1000000
      runs: 25       | name: again       | 2  | name                      | given twice
      runs: 25       | // runs           | 2  | ""                        | starts with #
      10000*D        | 300.000           | 3  | budget                    | two ways
      10000*D        | 1e9*D             | 3  | budget                    | over the limit of 1000000000
      10000*D        | lots              | 3  | budget                    | such as 10000*D
      - jade         | - jadee           | 6  | algorithms[2]             | Did you mean 'jade'?
      - jade         | - cobide          | 6  | algorithms[2]             | listed twice
      best/1         | best/3            | 7  | algorithms[3].mutation    | rand/1, best/1
      NP: 60         | NP: 2             | 7  | algorithms[3].NP          | whole number from
      F: 0.7         | F: [0.5, 0.7]     | 7  | algorithms[3].F           | write sweep
      CR: 0.9        | CRR: 0.9          | 7  | algorithms[3].CRR         | Did you mean 'CR'?
      [0.2, 0.6]     | [0.2, 1.6]        | 8  | algorithms[4].sweep.pb[2] | in [0, 1]
      [0.2, 0.6]     | []                | 8  | algorithms[4].sweep.pb    | empty
      cec2005        | cec2050           | 10 | problems[1].suite         | Allowed: cec2005
      1-25           | 1-26              | 10 | problems[1].functions     | no function '26'
      1-25           | 9-1               | 10 | problems[1].functions     | backwards
      1-25           | 1-999999999       | 10 | problems[1].functions     | over the limit
      [10, 30]       | [10, 20]          | 10 | problems[1].dimensions    | Allowed: 2, 10, 30, 50
      [10, 30]       | 1001              | 10 | problems[1].dimensions    | over the limit of 1000
      [10, 30]}      | [10, 30}          | 10 | ""                        | not valid YAML
      ence: cobide   | ence: sade        | 11 | reference                 | Allowed: cobide, jade, DE-best
      """)
  void aMistakeIsNamedWithItsLineAndField(
      String right, String wrong, int line, String field, String advice) {
    assertThatThrownBy(() -> reader.read(SPEC.replace(right, wrong)))
        .isInstanceOfSatisfying(
            SpecException.class,
            mistake -> {
              assertThat(mistake.reason()).contains(advice);
              assertThat(mistake.field()).isEqualTo(field);
              assertThat(mistake.line()).isEqualTo(line);
            });
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertThatThrownBy(() -> reader.read(SPEC + "#".repeat(1_000_000)))
        .hasMessageContaining("trialbook.limits.spec-bytes");
    assertThatThrownBy(() -> reader.read("name: " + "[".repeat(5_000)))
        .hasMessageContaining("Nesting Depth exceeded max 100");
  }

  @Test
  void damagedSpecsGiveAClearErrorAndNeverACrash() {
    RandomStream random = new RandomStream(1);
    String junk = "{}[]:,-*&!|>'\"#%@? \n\t\\0\0é";
    int refused = 0;
    for (int trial = 0; trial < 2_000; trial++) {
      StringBuilder damaged = new StringBuilder(SPEC);
      for (int edit = 0; edit < 3; edit++) {
        damaged.setCharAt(random.index(damaged.length()), junk.charAt(random.index(junk.length())));
      }
      try {
        reader.read(damaged.toString(), new Overrides(null, "2", null));
      } catch (BadInputException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1_500);
  }

  @Test
  void overridesKeepTheTextAndRenameOnlyWhatTheyChange() {
    assertThat(reader.read(SPEC, new Overrides(null, "5", "3e4")).text())
        .isEqualTo(
            SPEC.replace("rivals", "rivals-runs5-budget30000")
                .replace("runs: 25", "runs: 5")
                .replace("10000*D", "30000"));
    assertThat(reader.read(SPEC, new Overrides(null, "25", null)).name())
        .isEqualTo("cobide-vs-rivals");
    assertThat(reader.read(SPEC, new Overrides("a: \"b\" #1", "5", null)).name())
        .isEqualTo("a: \"b\" #1");
  }
}
