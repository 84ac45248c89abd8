package org.trialbook.programs.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.programs.DeclaredParameter;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.change.FileChange.Kind;
import org.trialbook.programs.source.EntryPoint;
import org.trialbook.programs.source.Language;
import org.trialbook.programs.source.Snapshot.SourceFile;

class ChangesTest {
  private static final Manifest PLAIN = manifest("", "0.5", "aa");

  private static Manifest manifest(String points, String defaultF, String outsideHash) {
    return new Manifest(
        new EntryPoint(Language.MATLAB, "", "de.m", List.of(), List.of(), points),
        List.of("de.m"),
        "",
        Map.of("/lab/tools.m", outsideHash),
        List.of(new DeclaredParameter("F", DeclaredParameter.Kind.REAL, defaultF)),
        Map.of(),
        "",
        "",
        60);
  }

  private static SourceFile file(String path, String text) {
    return new SourceFile(path, text.getBytes(UTF_8), false);
  }

  private static FileChange edit(String before, String after) {
    return Changes.between(PLAIN, List.of(file("a", before)), PLAIN, List.of(file("a", after)))
        .files()
        .get(0);
  }

  /** The expected lines are those of GNU diff -u. */
  @Test
  void anEditIsAUnifiedDiff() {
    FileChange change = edit("1\n2\n3\n4\n5\n6\n7\n8\n9\n", "1\n2\n3\n4\nfive\n-- a\n6\n7\n8\n9\n");

    assertThat(change.lines())
        .containsExactly(
            "@@ -2,7 +2,8 @@", " 2", " 3", " 4", "-5", "+five", "+-- a", " 6", " 7", " 8");
  }

  @Test
  void filesAreAddedAndRemovedAndEqualOnesAreLeftOut() {
    Changes changes =
        Changes.between(
            PLAIN,
            List.of(file("old", "x\n"), file("same", "y\n")),
            PLAIN,
            List.of(file("new", "z\n"), file("same", "y\n")));

    assertThat(changes.files())
        .extracting(FileChange::path, FileChange::kind, change -> change.lines().get(1))
        .containsExactly(tuple("new", Kind.ADDED, "+z"), tuple("old", Kind.REMOVED, "-x"));
    assertThat(changes.others()).isEmpty();
  }

  @Test
  void aChangeThatHasNoLinesSaysWhy() {
    assertThat(edit("a\0", "b\0").remark()).contains("not a text file");
    assertThat(edit("a", "a\n").remark()).contains("line ends");
    assertThat(edit("a", "b\n".repeat(FileChange.MOST_LINES + 1)).remark()).contains("too many");
  }

  @Test
  void whatNoFileShowsIsToldInSentences() {
    Changes changes = Changes.between(PLAIN, List.of(), manifest("rows", "0.7", "bb"), List.of());

    assertThat(changes.others())
        .containsExactly(
            "Its start changed from [de.m] to [de.m; points: rows].",
            "Its defaults changed from [F=0.5] to [F=0.7].",
            "/lab/tools.m differs. Its text is not stored.");
  }
}
