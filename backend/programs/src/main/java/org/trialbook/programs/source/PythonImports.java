package org.trialbook.programs.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the local modules that a Python file imports, also inside functions. */
final class PythonImports {
  private static final String STATEMENT = "(?mU)(?:^|[;:])[ \\t]*+";
  private static final Pattern IMPORT = Pattern.compile(STATEMENT + "import[ \\t]++([^\\n;]++)");
  private static final Pattern FROM =
      Pattern.compile(
          STATEMENT
              + "from[ \\t]*+(\\.*+)([\\w.]*+)[ \\t]++import[ \\t]*+(\\([^)]*+\\)|[^\\n;]++)");
  private static final Pattern DYNAMIC =
      Pattern.compile("(?U)(?:import_module|__import__)\\(\\s*+[\"']([\\w.]++)[\"']");
  private static final Pattern FIRST_NAME = Pattern.compile("(?U)(?:^|[,(])\\s*+([\\w.]++)");

  private PythonImports() {}

  /**
   * The files that it may load.
   *
   * @param top the main file's folder, where Python looks first
   */
  static List<Path> of(Path file, String source, Path top) {
    String code = source.replaceAll("(?m)#[^\\n\"']*+$|^[ \\t]*+#.*+", "").replace("\\\n", " ");
    List<Path> found = new ArrayList<>();
    for (Matcher statement = IMPORT.matcher(code); statement.find(); ) {
      names(statement.group(1)).forEach(name -> addModule(top, name, found));
    }
    for (Matcher call = DYNAMIC.matcher(code); call.find(); ) {
      addModule(top, call.group(1), found);
    }
    for (Matcher statement = FROM.matcher(code); statement.find(); ) {
      int dots = statement.group(1).length();
      Path base = dots == 0 ? top : file.resolve("../".repeat(dots)).normalize();
      String module = statement.group(2);
      addModule(base, module, found);
      names(statement.group(3)).forEach(name -> addModule(base, module + "." + name, found));
    }
    return found;
  }

  private static List<String> names(String list) {
    return FIRST_NAME.matcher(list).results().map(name -> name.group(1)).toList();
  }

  /** Importing a.b loads the package a, and then b. */
  private static void addModule(Path base, String dottedName, List<Path> found) {
    Path folder = base;
    for (String part : dottedName.split("\\.")) {
      if (!part.isEmpty()) {
        folder = folder.resolve(part);
        List.of(folder.resolve("__init__.py"), folder.resolveSibling(part + ".py")).stream()
            .filter(Files::isRegularFile)
            .forEach(found::add);
      }
    }
  }
}
