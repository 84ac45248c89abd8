package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.app.server.LocalLauncher;
import org.trialbook.cli.Trialbook;
import org.trialbook.testing.Prerequisites;
import picocli.CommandLine;

/** The manual's links, commands and flags exist, and the commands explain themselves. */
class ManualIT {
  private static final Path ROOT = Prerequisites.repository();
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");
  private static final Pattern COMMAND =
      Pattern.compile("\\./trialbook ((?:\\\\\\n|[^`\\n|>#&;])+)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      List<Path> pages = docs.filter(path -> path.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), pages.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allSatisfy(target -> assertThat(target).exists());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandAndFlagExists(Path page) throws IOException {
    CommandLine program = Trialbook.commands(new LocalLauncher());
    for (String line :
        COMMAND
            .matcher(Files.readString(page))
            .results()
            .map(found -> found.group(1).strip())
            .toList()) {
      List<String> words = List.of(line.split("\\s+"));
      CommandLine named =
          words.get(0).startsWith("-") ? program : program.getSubcommands().get(words.get(0));
      assertThat(named).as(line).isNotNull();
      CommandLine command =
          words.size() > 1 ? named.getSubcommands().getOrDefault(words.get(1), named) : named;
      assertThat(
              words.stream().filter(word -> word.startsWith("--")).map(flag -> flag.split("=")[0]))
          .as(line)
          .isSubsetOf(command.getCommandSpec().optionsMap().keySet());
    }
  }

  @Test
  void everyCommandExplainsItself() {
    Trialbook.commands(new LocalLauncher())
        .getSubcommands()
        .values()
        .forEach(ManualIT::assertExplained);
  }

  private static void assertExplained(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    assertThat(command.getUsageMessage()).contains(name, "--help");
    assertThat(command.getCommandSpec().args())
        .as(name)
        .filteredOn(argument -> !argument.hidden())
        .allSatisfy(
            argument -> assertThat(argument.description()).as(argument.paramLabel()).isNotEmpty());
    command.getSubcommands().values().forEach(ManualIT::assertExplained);
  }
}
