package org.trialbook.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.trialbook.api.account.RandomPasswords;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Option;

/** Where a new password comes from. Never the command line, which other users can read. */
class PasswordOptions {
  private static final String VARIABLE = "TRIALBOOK_NEW_PASSWORD";

  @Option(
      names = "--password-stdin",
      description =
          "Read the password from the first line of standard input. Without this it comes from "
              + VARIABLE
              + ", or is generated and printed once.")
  private boolean fromStandardInput;

  /** A new password, and whether nobody knows it yet. */
  record Password(String text, boolean generated) {
    /** Prints it if it was generated, alone on standard output. */
    void showOnce() {
      if (generated) {
        System.err.println("The password, shown this once:");
        System.out.println(text);
      }
    }
  }

  boolean isFromStandardInput() {
    return fromStandardInput;
  }

  Password read() throws IOException {
    Optional<String> given =
        fromStandardInput ? Optional.of(firstLine()) : DatabaseOptions.variable(VARIABLE);
    return new Password(given.orElseGet(RandomPasswords::generate), given.isEmpty());
  }

  private static String firstLine() throws IOException {
    String line =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
    if (line == null) {
      throw new BadInputException("Standard input is empty, but should hold the password.");
    }
    return line;
  }
}
