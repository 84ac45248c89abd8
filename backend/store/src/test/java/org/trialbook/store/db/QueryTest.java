package org.trialbook.store.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trialbook.core.BadInputException;
import org.trialbook.store.TestStore;

class QueryTest {
  private static final Sql SQL = new TestStore().sql;

  @Test
  void aNameMayStandTwiceBesideCastsAndQuotedColons() {
    List<String> texts =
        SQL.query("select :a::text || ' :b? ' || :b || :a as text")
            .with("b", "two")
            .with("a", 1)
            .list(row -> row.text("text"));

    assertThat(texts).containsExactly("1 :b? two1");
  }

  @Test
  void usersTextStaysText() {
    String hostile = "'; drop table run; -- :other ? $1 \\";

    assertThat(
            SQL.query("select :text as text").with("text", hostile).first(row -> row.text("text")))
        .contains(hostile);
  }

  @Test
  void aMisspeltOrUnusedNameIsRefused() {
    assertThatThrownBy(() -> SQL.query("select :id").with("ids", 1).execute())
        .hasMessage("The statement needs [id], but was given [ids]");
    assertThatThrownBy(() -> SQL.query("select 1").with("id", 1).execute())
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void nulIsBadInputInATextAndInAnArray() {
    assertThatThrownBy(() -> SQL.query("select :text").with("text", "a\0").execute())
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () -> SQL.query("select :texts").with("texts", new String[] {"a\0"}).execute())
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void conditionsLeaveOutWhatIsUnset() {
    Conditions where =
        new Conditions()
            .addIfSet("n > :least", 2)
            .addIfSet("n < :most", null)
            .addIfSet("n::text = :text", " ");

    assertThat(
            SQL.query("select count(*) from generate_series(1, 5) n" + where.clause())
                .with(where.bindings())
                .count())
        .isEqualTo(3);
  }
}
