package org.trialbook.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out a command's options for {@code --help}: its own first, then the shared ones by subject.
 */
final class OptionSections implements CommandLine.IHelpSectionRenderer {
  /** By the name that a command gives the mixin. */
  private static final List<Section> SECTIONS =
      List.of(
          new Section("output", "What to write"),
          new Section("comparison", "How to compare"),
          new Section("reading", "How to read files, where they leave it open"),
          new Section("server", "Which database"),
          new Section("database", "Which database"));

  private record Section(String mixin, String heading) {}

  @Override
  public String render(Help help) {
    CommandSpec command = help.commandSpec();
    List<OptionSpec> own = new ArrayList<>(command.options());
    own.removeIf(OptionSpec::hidden);
    StringBuilder shared = new StringBuilder();
    for (Section section : SECTIONS) {
      CommandSpec mixin = command.mixins().get(section.mixin());
      if (mixin != null) {
        own.removeAll(mixin.options());
        shared.append(help.createHeading("%n" + section.heading() + ":%n"));
        shared.append(help.optionListExcludingGroups(mixin.options()));
      }
    }
    return help.optionListExcludingGroups(own) + shared;
  }
}
