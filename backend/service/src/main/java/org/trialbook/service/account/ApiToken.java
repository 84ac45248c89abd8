package org.trialbook.service.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.TokenInfo;

/** Lets a program act as an account. */
@Entity
@Table(name = "api_token")
public class ApiToken extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  @ManyToOne
  @JoinColumn(name = "account_id")
  public Account account;

  public String label;

  @Column(name = "secret_sha256")
  public String secretSha256;

  public Instant createdAt;
  public @Nullable Instant expiresAt;
  public @Nullable Instant usedAt;

  TokenInfo toInfo() {
    return new TokenInfo(id, account.name, label, createdAt, expiresAt, usedAt);
  }

  String describe() {
    return id + " (" + label + ") of " + account.name;
  }
}
