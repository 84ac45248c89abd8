package org.trialbook.service.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.TestResult;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Keeps the latest result of each comparison, with a row for each of its tests. */
@ApplicationScoped
@Transactional
class ComparisonStore {
  private final Sql sql;

  ComparisonStore(Sql sql) {
    this.sql = sql;
  }

  /** Names a result: what was asked, and the state of what it was computed from. */
  record Key(String questionHash, String inputsHash) {}

  Optional<Comparison> find(Key key) {
    return sql.first(
        "select content from comparison where question_hash = ? and inputs_hash = ?",
        row -> ComparisonJson.read(row.text("content")),
        key.questionHash(),
        key.inputsHash());
  }

  void save(Key key, List<String> sources, Comparison comparison) {
    long id =
        sql.first(
                """
                insert into comparison (question_hash, inputs_hash, sources, options, content, computed_at)
                values (?, ?, ?, ?::jsonb, ?, now())
                on conflict (question_hash) do update set inputs_hash = excluded.inputs_hash,
                  options = excluded.options, content = excluded.content, computed_at = now()
                returning id
                """,
                row -> row.whole("id"),
                key.questionHash(),
                key.inputsHash(),
                sources.toArray(String[]::new),
                Json.write(comparison.options().toParameters()),
                ComparisonJson.write(comparison))
            .orElseThrow();
    List<TestResult> tests = comparison.testResults();
    sql.update("delete from test_result where comparison_id = ?", id);
    sql.batch(
        "insert into test_result values (?, ?, ?, ?, ?::jsonb, ?::jsonb, ?, ?)",
        IntStream.range(0, tests.size())
            .mapToObj(position -> testRow(id, position, tests.get(position))));
  }

  private static List<?> testRow(long comparisonId, int position, TestResult test) {
    return Sql.values(
        comparisonId,
        position,
        test.method(),
        test.subject(),
        Json.write(test.options()),
        Json.write(test.inputs()),
        test.statistic(),
        test.p());
  }
}
