package org.trialbook.service.campaign;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.trialbook.core.algorithm.Configuration;

/** A configuration in the database. It never changes, and runs share it. */
@Entity
@Table(name = "configuration")
public class StoredConfiguration extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public String fingerprint;
  public String algorithm;
  public String version;

  @JdbcTypeCode(SqlTypes.JSON)
  public Map<String, String> parameters;

  /** The stored form of a configuration, added if it is new. Hold {@code Sql.lockHoldings}. */
  public static StoredConfiguration of(Configuration configuration) {
    Optional<StoredConfiguration> known =
        find("fingerprint", configuration.fingerprint()).firstResultOptional();
    if (known.isPresent()) {
      return known.get();
    }
    StoredConfiguration stored = new StoredConfiguration();
    stored.fingerprint = configuration.fingerprint();
    stored.algorithm = configuration.algorithm();
    stored.version = configuration.version();
    stored.parameters = configuration.parameters();
    stored.persist();
    return stored;
  }

  public Configuration toConfiguration() {
    return new Configuration(algorithm, version, parameters);
  }
}
