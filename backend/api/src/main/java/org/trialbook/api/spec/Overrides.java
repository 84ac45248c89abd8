package org.trialbook.api.spec;

import org.jspecify.annotations.Nullable;

/** What a command's flags change in a spec. Each part is null where the spec stands. */
public record Overrides(@Nullable String name, @Nullable String runs, @Nullable String budget) {
  public static final Overrides NONE = new Overrides(null, null, null);
}
