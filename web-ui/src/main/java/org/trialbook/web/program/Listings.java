package org.trialbook.web.program;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** Source code and its differences, line for line. */
final class Listings {
  /** A data file may be far longer than a browser can show. */
  private static final int MOST_CHARACTERS = 200_000;

  private static final int MOST_DIFF_LINES = 3_000;

  private Listings() {}

  /** The text beside its line numbers, which a selection leaves out. */
  static Component source(String path, String text) {
    String shown = text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
    Pre numbers = Html.styled("line-numbers", new Pre(lineNumbers(shown)));
    numbers.getElement().setAttribute("aria-hidden", "true");
    Div listing = Html.div("stack", Html.listing(path, numbers, new Pre(shown)));
    if (shown.length() < text.length()) {
      listing.add(firstOf(shown.length(), Numbers.count(text.length(), "character")));
    }
    return listing;
  }

  /** The lines of a unified diff. They keep their signs, so colour is not the only mark. */
  static Component diff(String path, List<String> lines) {
    Div rows = Html.div("diff");
    int shown = 0;
    int room = MOST_CHARACTERS;
    for (String line : lines) {
      room -= line.length();
      if (room < 0 || shown == MOST_DIFF_LINES) {
        break;
      }
      rows.add(Html.styled(styleOf(line), new Pre(line)));
      shown++;
    }
    Div listing = Html.div("stack", Html.listing("Changes to " + path, rows));
    if (shown < lines.size()) {
      listing.add(firstOf(shown, Numbers.count(lines.size(), "line")));
    }
    return listing;
  }

  private static String styleOf(String diffLine) {
    return switch (diffLine.charAt(0)) {
      case '+' -> "added";
      case '-' -> "removed";
      case '@' -> "hunk";
      default -> "unchanged";
    };
  }

  private static String lineNumbers(String text) {
    return IntStream.rangeClosed(1, (int) text.lines().count())
        .mapToObj(String::valueOf)
        .collect(Collectors.joining("\n"));
  }

  private static Component firstOf(int shown, String whole) {
    return Html.note(
        "These are the first %s of %s. The REST API gives them all."
            .formatted(Numbers.count(shown), whole));
  }
}
