package org.trialbook.programs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.trialbook.core.Sha256;
import org.trialbook.programs.source.EntryPoint;

/**
 * All that is known of one version of a program, but for its files' content.
 *
 * @param files the paths of the snapshot's files
 * @param sourceSha256 the snapshot's hash
 * @param outside the hashes, by path, of the author's files that it uses where they are
 * @param software the versions of the interpreter and the libraries when it was loaded
 * @param failure why it could not be loaded, which is then why each run fails; else empty
 * @param interpreter the one that loaded it, which is preferred on a machine that has it
 */
public record Manifest(
    EntryPoint entry,
    List<String> files,
    String sourceSha256,
    Map<String, String> outside,
    List<DeclaredParameter> parameters,
    Map<String, String> software,
    String failure,
    String interpreter,
    double timeoutSeconds) {
  /** Raise it whenever a change to a host or to the protocol alters the bits of any run. */
  private static final int HOSTS_VERSION = 1;

  private static final int VERSION_DIGITS = 12;
  private static final int LONGEST_NAME = 64;

  /** Its name in the catalog: the file's, whose ending keeps it apart from the built-in names. */
  public String name() {
    String file = entry.file().contains(".") ? entry.file() : entry.file() + ".command";
    String plain = file.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]", "_");
    String name = plain.matches("[a-z0-9].*") ? plain : "p" + plain;
    return name.substring(Math.max(0, name.length() - LONGEST_NAME));
  }

  /** Its usual label: the file's name without its ending. */
  public String title() {
    return entry.stem();
  }

  /** A hash of its source and its parameters. */
  public String version() {
    Sha256 hash = new Sha256().add(HOSTS_VERSION).add(sourceSha256).add(loads() ? 1 : 0);
    new TreeMap<>(outside).values().forEach(hash::add);
    parameters.forEach(
        each -> hash.add(each.name()).add(each.kind().name()).add(each.defaultValue()));
    return hash.hex().substring(0, VERSION_DIGITS);
  }

  /** Such as {@code my_de.py@3fa9c2d01b77}. */
  public String id() {
    return name() + "@" + version();
  }

  /** For the record, which other machines read. */
  public Manifest withoutInterpreter() {
    return new Manifest(
        entry, files, sourceSha256, outside, parameters, software, failure, "", timeoutSeconds);
  }

  public boolean loads() {
    return failure.isEmpty();
  }
}
