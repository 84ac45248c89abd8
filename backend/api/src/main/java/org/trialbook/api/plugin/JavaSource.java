package org.trialbook.api.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;
import org.trialbook.formats.text.TextDecoding;

/** A source file in the encoding that its editor chose. The compiler refuses a byte-order mark. */
final class JavaSource extends SimpleJavaFileObject {
  private final Path file;
  private final String text;

  private JavaSource(Path file, String text) {
    super(file.toUri(), Kind.SOURCE);
    this.file = file;
    this.text = text;
  }

  static JavaSource read(Path file) throws IOException {
    return new JavaSource(file, TextDecoding.decode(Files.readAllBytes(file)));
  }

  @Override
  public String getName() {
    return file.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
