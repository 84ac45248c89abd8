package org.trialbook.service.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.WordConverter;
import org.trialbook.service.access.Actor;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Row;

/** Someone who may sign in. */
@Entity
@Table(name = "account")
public class Account extends PanacheEntityBase {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,99}");

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public String name;
  public Role role;
  public @Nullable String passwordHash;
  public @Nullable String oidcIdentity;
  public Instant createdAt;
  public @Nullable Instant signedInAt;

  /** The name as it is stored. Only ASCII is allowed, so that no two names look alike. */
  static String checkName(String text) {
    String name = keyOf(text);
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "A user name has 1 to 100 characters: first a letter or a digit, then also . _ - + or @.");
    }
    return name;
  }

  static Optional<Account> lookUp(String name) {
    return find("name", keyOf(name)).firstResultOptional();
  }

  /** Holds its row until the transaction ends, so that a sign-in and a change take turns. */
  static Optional<Account> lock(String name) {
    return find("name", keyOf(name)).withLock(LockModeType.PESSIMISTIC_WRITE).firstResultOptional();
  }

  static Account named(String name) {
    return lock(name).orElseThrow(() -> new NotFoundException("There is no user '" + name + "'."));
  }

  /** Java would turn a few other letters, such as the Kelvin sign, into those of another name. */
  private static String keyOf(String name) {
    return name.chars().allMatch(character -> character > 0 && character < 128)
        ? DisplayNames.key(name)
        : "";
  }

  static Actor readActor(Row row) throws SQLException {
    return new Actor(row.text("name"), Role.named(row.text("role")));
  }

  Actor toActor() {
    return new Actor(name, role);
  }

  UserInfo toInfo() {
    return new UserInfo(name, role, passwordHash == null, createdAt, signedInAt);
  }

  /** Stores a {@link Role}. */
  @Converter(autoApply = true)
  public static class RoleConverter extends WordConverter<Role> {
    public RoleConverter() {
      super(Role.class);
    }
  }
}
