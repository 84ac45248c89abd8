package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.core.BadInputException;
import org.trialbook.service.published.PublishedLibrary;

/** Campaigns and published tables share one set of names, since a comparison takes either. */
@ApplicationScoped
public class SourceNames {
  private final PublishedLibrary published;

  SourceNames(PublishedLibrary published) {
    this.published = published;
  }

  /**
   * The wanted name, which must be free; with none, the usual one with a number if it needs one.
   */
  public String free(@Nullable String wanted, String usual) {
    if (wanted != null) {
      if (isTaken(wanted)) {
        throw new BadInputException(
            "The name '" + wanted + "' belongs to other results. Choose another.");
      }
      return DisplayNames.check("name", wanted);
    }
    String stem = DisplayNames.check("name", usual.isBlank() ? "import" : usual);
    String name = stem;
    for (int number = 2; isTaken(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  private boolean isTaken(String name) {
    return Campaign.named(name).isPresent() || published.find(name).isPresent();
  }
}
