package org.trialbook.service.campaign;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.trialbook.core.algorithm.Configuration;

/** A configuration in the database, for reading. The store writes it. */
@Entity
@Immutable
@Table(name = "configuration")
public class StoredConfiguration extends PanacheEntityBase {
  @Id public long id;

  public String fingerprint;
  public String algorithm;
  public String version;

  @JdbcTypeCode(SqlTypes.JSON)
  public Map<String, String> parameters;

  public Configuration toConfiguration() {
    return new Configuration(algorithm, version, parameters);
  }
}
