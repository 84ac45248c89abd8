package org.trialbook.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Properties;

/** The program and the machine that a result comes from. */
public final class Release {
  /** The product's version and commit, such as "0.1.0 (1a2b3c4)". */
  public static final String NAME = readName();

  public static final String JVM = System.getProperty("java.vm.name") + " " + Runtime.version();

  private Release() {}

  public static String host() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return System.getenv().getOrDefault("HOSTNAME", "unknown");
    }
  }

  private static String readName() {
    Properties build = new Properties();
    try (InputStream in = Release.class.getResourceAsStream("release.properties")) {
      build.load(Objects.requireNonNull(in, "release.properties"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The placeholder stays as it is in a build from a source archive, which has no commit.
    String commit = build.getProperty("commit", "");
    return build.getProperty("version") + (commit.matches("[\\w-]+") ? " (" + commit + ")" : "");
  }
}
