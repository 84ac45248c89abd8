package org.trialbook.service.http.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.trialbook.store.db.DatabaseContact;

/** Anyone may ask, so the answer costs no query and names no host. */
@Readiness
@ApplicationScoped
class DatabaseReadiness implements HealthCheck {
  private final DatabaseContact contact;

  DatabaseReadiness(DatabaseContact contact) {
    this.contact = contact;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("database").status(contact.isUp()).build();
  }
}
