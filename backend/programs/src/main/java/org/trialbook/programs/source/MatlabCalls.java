package org.trialbook.programs.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files beside a MATLAB file whose names its code mentions. */
final class MatlabCalls {
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w{0,62}+\\b");
  private static final Pattern ADDED_FOLDER =
      Pattern.compile("\\baddpath[ (]++(?:genpath\\()?['\"]?([\\w./-]++)(?:['\"]|;|\\n)");
  private static final List<String> ENDINGS =
      List.of(".m", ".p", ".oct", ".mex", ".mexa64", ".mexmaci64", ".mexmaca64");

  private MatlabCalls() {}

  /**
   * The files and folders that it may use.
   *
   * @param top the main file's folder, which is the current one
   */
  static List<Path> of(Path file, String source, Path top) {
    String code = withoutComments(source);
    List<Path> folders =
        Stream.of(top, file.resolveSibling(""), file.resolveSibling("private")).distinct().toList();
    List<Path> found = new ArrayList<>();
    for (String name : NAME.matcher(code).results().map(MatchResult::group).distinct().toList()) {
      for (Path folder : folders) {
        ENDINGS.forEach(ending -> found.add(folder.resolve(name + ending)));
        found.add(folder.resolve("+" + name));
        found.add(folder.resolve("@" + name));
      }
    }
    ADDED_FOLDER
        .matcher(code)
        .results()
        .map(added -> top.resolve(added.group(1)).normalize())
        .filter(folder -> !top.startsWith(folder))
        .forEach(found::add);
    return found.stream().filter(Files::exists).toList();
  }

  /** A percent sign after a quote on its line stays, since it may be part of a text. */
  static String withoutComments(String source) {
    return source
        .replaceAll("(?msd)^[ \\t]*+[%#]\\{[ \\t]*+$.*?^[ \\t]*+[%#]\\}[ \\t]*+$", "")
        .replaceAll("(?md)^([^'\"%#\\n]*+)[%#].*+", "$1");
  }
}
