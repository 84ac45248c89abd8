package org.trialbook.formats.read.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works on the names of files within an input, which have forward slashes on any system. */
public final class FileNames {
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)((\\.(tar|csv|tsv|txt))?\\.gz|\\.[a-z]{2,4})$");
  private static final Pattern ABSOLUTE = Pattern.compile("^([/\\\\]|[A-Za-z]:)");
  private static final Pattern CLUTTER =
      Pattern.compile(
          "(?i)(^|/)(\\.[^/]|~\\$|__MACOSX(/|$)|desktop\\.ini$|thumbs\\.db$|readme[^/]*$|licen[cs]e[^/]*$)");

  private FileNames() {}

  /** The part after the last slash. */
  public static String last(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** The folder with its closing slash; empty at the top. */
  public static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  /** The last part without its extension. */
  public static String stem(String name) {
    return EXTENSION.matcher(last(name)).replaceFirst("");
  }

  public static boolean hasExtension(String name, String... extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(extensions).anyMatch(extension -> lower.endsWith("." + extension));
  }

  /** Whether it is something that systems and people leave beside the results. */
  static boolean isClutter(String name) {
    return CLUTTER.matcher(name).find();
  }

  /** A relative name without backslashes, "." and ".."; empty if it leads out of its folder. */
  static Optional<String> confined(String name) {
    if (ABSOLUTE.matcher(name).find()) {
      return Optional.empty();
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.split("[/\\\\]")) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }

  /** A key by which "f2" sorts before "f10". */
  static String sortKey(String name) {
    StringBuilder key = new StringBuilder();
    for (String part : name.split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)")) {
      boolean number = !part.isEmpty() && Character.isDigit(part.charAt(0));
      key.append("0".repeat(number ? Math.max(0, 9 - part.length()) : 0)).append(part);
    }
    return key + "\0" + name;
  }
}
