package org.trialbook.service.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.TestResult;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Keeps the latest result of a comparison, with a row for each of its tests. */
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
    return sql.query(
            "select content from comparison where question_hash = :question and inputs_hash = :inputs")
        .with("question", key.questionHash())
        .with("inputs", key.inputsHash())
        .first(row -> ComparisonJson.read(row.text("content")));
  }

  boolean has(Key key) {
    return sql.query(
                "select count(*) from comparison where question_hash = :question and inputs_hash = :inputs")
            .with("question", key.questionHash())
            .with("inputs", key.inputsHash())
            .count()
        > 0;
  }

  void save(Key key, List<String> sources, Comparison comparison) {
    long id =
        sql.query(
                """
                insert into comparison (question_hash, inputs_hash, sources, options, content, computed_at)
                values (:question, :inputs, :sources, :options::jsonb, :content, now())
                on conflict (question_hash) do update set inputs_hash = excluded.inputs_hash,
                  options = excluded.options, content = excluded.content, computed_at = now()
                returning id
                """)
            .with("question", key.questionHash())
            .with("inputs", key.inputsHash())
            .with("sources", sources.toArray(String[]::new))
            .with("options", Json.write(comparison.options().toParameters()))
            .with("content", ComparisonJson.write(comparison))
            .first(row -> row.whole("id"))
            .orElseThrow();
    List<TestResult> tests = comparison.testResults();
    sql.query("delete from test_result where comparison_id = :comparison")
        .with("comparison", id)
        .execute();
    sql.query(
            "insert into test_result values (:comparison, :position, :method, :subject, :options::jsonb, :inputs::jsonb, :statistic, :p)")
        .with("comparison", id)
        .executeEach(
            IntStream.range(0, tests.size())
                .mapToObj(position -> testRow(position, tests.get(position))));
  }

  private static Bindings testRow(int position, TestResult test) {
    return new Bindings()
        .with("position", position)
        .with("method", test.method())
        .with("subject", test.subject())
        .with("options", Json.write(test.options()))
        .with("inputs", Json.write(test.inputs()))
        .with("statistic", test.statistic())
        .with("p", test.p());
  }
}
