package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.trialbook.cli.template.Template;
import org.trialbook.cli.template.Template.NewFile;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook new}. */
@Command(
    name = "new",
    footerHeading = "%nExample:%n",
    footer = "  trialbook new python my_de",
    description = "Write a working algorithm to make your own, and a spec that compares it.")
class NewCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "LANGUAGE", description = "python, matlab, cpp or java.")
  private String language;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "Such as my_de, or ideas/my_de to write into that folder.")
  private Path name;

  @Mixin private UnusedServerOptions unused;

  @Override
  public Integer call() throws IOException {
    Template template = Template.parse(language);
    List<NewFile> files = template.files(Objects.toString(name.getFileName(), ""));
    files.forEach(this::requireFree);
    for (NewFile file : files) {
      write(file);
    }
    for (NewFile file : template.editorFiles()) {
      if (!exists(file)) {
        write(file);
      }
    }
    printNextSteps(pathOf(files.get(0)), pathOf(files.get(1)));
    return Trialbook.DONE;
  }

  private Path pathOf(NewFile file) {
    return name.resolveSibling(file.name());
  }

  private boolean exists(NewFile file) {
    return Files.exists(pathOf(file), LinkOption.NOFOLLOW_LINKS);
  }

  private void write(NewFile file) throws IOException {
    PathUtils.createParentDirectories(pathOf(file).toAbsolutePath());
    Files.writeString(pathOf(file), file.text(), StandardOpenOption.CREATE_NEW);
  }

  private void requireFree(NewFile file) {
    if (exists(file)) {
      throw new BadInputException(
          pathOf(file) + " exists, so nothing was written. Choose another name.");
    }
  }

  private static void printNextSteps(Path algorithm, Path spec) {
    System.out.printf(
        "Wrote %s and %s. Check the algorithm, then compare it:%n%n", algorithm, spec);
    System.out.println("  trialbook try " + algorithm);
    System.out.println("  trialbook run " + spec);
  }
}
