package org.trialbook.service.report;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.trialbook.store.NotFoundException;

/** A frozen comparison. The database refuses any change to its content. */
@Entity
@Table(name = "report")
public class Report extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public String key;
  public String title;
  public String owner;

  @JdbcTypeCode(SqlTypes.ARRAY)
  public List<String> sources;

  public String content;

  @Column(name = "content_sha256")
  public String contentSha256;

  public String release;
  public Instant createdAt;

  static Report withKey(String key) {
    Optional<Report> report = find("key", key.replace("\0", "")).firstResultOptional();
    return report.orElseThrow(() -> new NotFoundException("There is no report '" + key + "'."));
  }
}
