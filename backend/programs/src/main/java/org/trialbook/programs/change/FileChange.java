package org.trialbook.programs.change;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Names;
import org.trialbook.programs.source.Snapshot.SourceFile;

/**
 * How one file differs between two versions.
 *
 * @param lines the hunks of a unified diff, without the two lines that name the files
 * @param remark why there are no lines; else empty
 */
public record FileChange(String path, Kind kind, List<String> lines, String remark) {
  /** Comparing takes a time that grows with the square of this. */
  static final int MOST_LINES = 10_000;

  private static final int CONTEXT_LINES = 3;
  private static final int HEADER_LINES = 2;

  /** What became of the file. */
  public enum Kind {
    ADDED,
    REMOVED,
    EDITED;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Nothing if the two are the same. Null stands for a file that its version lacks. */
  static Optional<FileChange> between(
      String path, @Nullable SourceFile from, @Nullable SourceFile to) {
    if (from != null && to != null && Arrays.equals(from.content(), to.content())) {
      return Optional.empty();
    }
    Kind kindIfPresent = from == null ? Kind.ADDED : Kind.EDITED;
    Kind kind = to == null ? Kind.REMOVED : kindIfPresent;
    Optional<String> before = from == null ? Optional.of("") : from.text();
    Optional<String> after = to == null ? Optional.of("") : to.text();
    if (before.isEmpty() || after.isEmpty()) {
      return Optional.of(new FileChange(path, kind, List.of(), "It is not a text file."));
    }
    return Optional.of(
        ofLines(path, kind, before.get().lines().toList(), after.get().lines().toList()));
  }

  private static FileChange ofLines(
      String path, Kind kind, List<String> before, List<String> after) {
    if (Math.max(before.size(), after.size()) > MOST_LINES) {
      String remark = "It has more than " + MOST_LINES + " lines, which is too many to compare.";
      return new FileChange(path, kind, List.of(), remark);
    }
    if (before.equals(after)) {
      String remark =
          kind == Kind.EDITED
              ? "Only its line ends differ, or letters that are not in UTF-8."
              : "It is empty.";
      return new FileChange(path, kind, List.of(), remark);
    }
    Patch<String> patch = DiffUtils.diff(before, after);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(path, path, before, patch, CONTEXT_LINES);
    return new FileChange(path, kind, List.copyOf(diff.subList(HEADER_LINES, diff.size())), "");
  }
}
