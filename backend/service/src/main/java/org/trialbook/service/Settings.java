package org.trialbook.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;
import org.trialbook.api.Limits;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.service.timing.WarmUp;

/** Turns the server's configuration into typed values. */
@Singleton
class Settings {
  private static final int WARM_UP_SECONDS = 20;

  @Produces
  @Singleton
  ReadLimits readLimits(Config config) {
    return ReadLimits.of(setting -> config.getOptionalValue(setting, String.class));
  }

  @Produces
  @Singleton
  Limits limits(Config config) {
    Limits usual = Limits.DEFAULT;
    return new Limits(
        config.getOptionalValue("trialbook.limits.spec-bytes", int.class).orElse(usual.specBytes()),
        config.getOptionalValue("trialbook.limits.runs", int.class).orElse(usual.runs()),
        config.getOptionalValue("trialbook.limits.dimension", int.class).orElse(usual.dimension()),
        config.getOptionalValue("trialbook.limits.budget", long.class).orElse(usual.budget()),
        config.getOptionalValue("trialbook.limits.nesting", int.class).orElse(usual.nesting()));
  }

  @Produces
  @Singleton
  WarmUp warmUp(Config config) {
    return new WarmUp(
        Duration.ofSeconds(
            config
                .getOptionalValue("trialbook.warm-up-seconds", int.class)
                .orElse(WARM_UP_SECONDS)));
  }
}
