package org.trialbook.cli.template;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.programs.HostFiles;

/** A differential evolution in one language. The resources call it my_de, my-de and MyDe. */
public enum Template {
  PYTHON("my_de.py"),
  MATLAB("my_de.m"),
  CPP("my_de.cpp"),
  JAVA("MyDePlugin.java");

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,49}");
  private static final Pattern PLACEHOLDER = Pattern.compile("my_de|my-de|MyDe");
  private static final Map<String, String> OTHER_NAMES = Map.of("c++", "cpp", "octave", "matlab");
  private static final String SPEC = "my_de.yaml";

  private final String source;

  Template(String source) {
    this.source = source;
  }

  /** A file to write. */
  public record NewFile(String name, String text) {}

  public static Template parse(String language) {
    String usual = OTHER_NAMES.getOrDefault(language.toLowerCase(Locale.ROOT), language);
    return Names.require("language", usual, List.of(values()), Names::of);
  }

  /** The algorithm's file and then its spec. The name may have the file's ending. */
  public List<NewFile> files(String givenName) throws IOException {
    String name = checked(withoutEnding(givenName));
    // A MATLAB function has its file's name, and a Python module is imported by it.
    String identifier = name.replace('-', '_');
    NewFile algorithm = new NewFile(fill(source, identifier), fill(read(source), identifier));
    String spec = fill(read(SPEC), name).replace("file: ALGORITHM", "file: " + algorithm.name());
    return List.of(algorithm, new NewFile(fill(SPEC, name), spec));
  }

  /** What an editor needs beside the algorithm. Trialbook itself does not use these copies. */
  public List<NewFile> editorFiles() {
    return this == CPP ? List.of(new NewFile("trialbook.h", HostFiles.header())) : List.of();
  }

  private String withoutEnding(String name) {
    String ending = source.substring(source.indexOf('.'));
    return name.endsWith(ending) ? name.substring(0, name.length() - ending.length()) : name;
  }

  private static String checked(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "A name is a letter and then up to 49 letters, digits, '_' and '-', but this is '%s'."
              .formatted(name));
    }
    if (BuiltIn.catalog().findAlgorithm(fill("my-de", name)).isPresent()) {
      throw new BadInputException(
          "Trialbook has an algorithm '%s'. Choose another name, such as my_%s."
              .formatted(name, name));
    }
    return name;
  }

  private static String fill(String text, String name) {
    Map<String, String> spellings =
        Map.of(
            "my_de", name,
            "my-de", name.replace('_', '-').toLowerCase(Locale.ROOT),
            "MyDe", camelCase(name));
    return PLACEHOLDER.matcher(text).replaceAll(found -> spellings.get(found.group()));
  }

  private static String camelCase(String name) {
    return Arrays.stream(name.split("[_-]+"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  private static String read(String resource) throws IOException {
    try (InputStream text = Objects.requireNonNull(Template.class.getResourceAsStream(resource))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
