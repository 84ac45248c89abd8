package org.trialbook.api;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A download's warnings as HTTP headers. Proxies refuse answers whose headers pass 4 KB, so the
 * last ones may be left out.
 *
 * @param values one for each warning that fits, percent-encoded where it is not printable ASCII
 */
public record WarningHeaders(List<String> values) {
  /** The header that holds one warning. It is repeated. */
  public static final String WARNING = "Trialbook-Warning";

  /** The header that counts the warnings, those left out included. */
  public static final String COUNT = "Trialbook-Warning-Count";

  private static final int MOST_BYTES = 2_500;
  private static final Pattern UNSAFE = Pattern.compile("[^ -$&-*,-~]");

  public WarningHeaders {
    values = List.copyOf(values);
  }

  public static WarningHeaders of(List<String> warnings) {
    List<String> values = new ArrayList<>();
    int bytes = 0;
    for (String warning : warnings) {
      String value =
          UNSAFE
              .matcher(warning)
              .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), StandardCharsets.UTF_8));
      bytes += (WARNING + ": " + value + "\r\n").length();
      if (bytes > MOST_BYTES) {
        break;
      }
      values.add(value);
    }
    return new WarningHeaders(values);
  }

  public List<String> warnings() {
    return values.stream().map(value -> URLDecoder.decode(value, StandardCharsets.UTF_8)).toList();
  }
}
