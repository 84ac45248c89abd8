package org.trialbook.core.problem;

import java.util.Map;
import org.trialbook.core.BadInputException;

/** A suite whose data we may not ship. It is {@link #unavailable()} until a user installs that. */
public interface InstallableSuite extends Suite {
  /** Whether a file of the organisers' archive, named without its folders, is needed. */
  boolean needs(String fileName);

  /**
   * This suite, ready to run, with a hash of the data's numbers in its version.
   *
   * @param files the content of each needed file, by its name without folders
   * @throws BadInputException if a file is missing or damaged, or belongs to another suite
   */
  InstallableSuite withData(Map<String, byte[]> files);
}
