package org.trialbook.service.published;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;

/** A paper's figures that a user brought. */
@Entity
@Table(name = "published_table")
public class StoredPublishedTable extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public String name;
  public String nameKey;
  public String owner;
  public String content;
  public Instant createdAt;

  public PublishedTable toTable() {
    return PublishedTables.read(content);
  }
}
