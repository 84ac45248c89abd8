package org.trialbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class OptionFlagsTest {
  /** Parsing starts nothing, so it needs no launcher. */
  private static CommandSpec parse(String line) {
    CommandLine.ParseResult result = Trialbook.commands(null).parseArgs(line.split(" "));
    while (result.hasSubcommand()) {
      result = result.subcommand();
    }
    return result.commandSpec();
  }

  private static <T> T mixin(CommandSpec command, Class<T> type) {
    return command.mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(type::isInstance)
        .map(type::cast)
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare a                             | {}
          compare a --rank-sum exact            | {rankSum=exact}
          compare a --rankSum=exact             | {rankSum=exact}
          report freeze a --rankSum exact       | {rankSum=exact}
          compare --holm a --keel               | {holm=true, keel=true}
          compare a --maximize=false            | {maximize=false}
          compare a --minimize                  | {maximize=false}
          compare a --target -450 --zero none   | {zero=0, target=-450}
          compare a --at 10% --budget 1000*D    | {budget=10%}
          export a --budget 10%                 | {budget=10%}
          """)
  void flagsSetTheComparisonsOptions(String line, String options) {
    assertThat(mixin(parse(line), ComparisonFlags.class).options().toParameters())
        .hasToString(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare a --key-columns x,y                 | {key-columns=x,y}
          compare a --keyColumns x,y                  | {key-columns=x,y}
          compare a --at 10% --budget 1000*D          | {budget=1000*D}
          compare a --format csv --plus reference     | {}
          compare a --input-format cec --input-plus worse | {format=cec, plus=worse}
          import a --format cec --plus worse          | {format=cec, plus=worse}
          import a --input-format cec                 | {format=cec}
          """)
  void flagsSetTheReadingOptions(String line, String options) {
    assertThat(mixin(parse(line), ReadFlags.class).options(null).toParameters())
        .hasToString(options);
  }

  @Test
  void anExportMayNameAFormatThatOnlyTheServerKnows() {
    OutputOptions output = mixin(parse("export a --format runs"), OutputOptions.class);

    assertThat(output.parameters()).isEqualTo(Map.of("format", "runs"));
  }

  @Test
  void twoSpellingsWithDifferentValuesAreRefused() {
    CommandSpec command = parse("compare a --rank-sum exact --rankSum asymptotic");

    assertThatThrownBy(mixin(command, ComparisonFlags.class)::options)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("two spellings");
  }

  @Test
  void theHelpShowsEachFlagInOneSpelling() {
    String help = new OptionSections().render(parse("compare a").commandLine().getHelp());

    assertThat(help.replaceAll("\\s+", " "))
        .contains("--alpha=X The significance level of all tests.", "budget (10%).", "--rank-sum")
        .doesNotContain("--rankSum", "--keyColumns");
  }
}
