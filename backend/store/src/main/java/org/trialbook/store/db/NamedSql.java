package org.trialbook.store.db;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A statement as JDBC takes it.
 *
 * @param names the name of each placeholder, in order
 */
record NamedSql(String jdbcText, List<String> names) {
  /** A quoted text or a cast, which stay as they are; or a name. */
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|::|:([a-zA-Z]\\w*)");

  static NamedSql parse(String text) {
    List<String> names = new ArrayList<>();
    StringBuilder jdbcText = new StringBuilder();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (token.group(1) != null) {
        names.add(token.group(1));
        token.appendReplacement(jdbcText, "?");
      }
    }
    return new NamedSql(token.appendTail(jdbcText).toString(), names);
  }
}
