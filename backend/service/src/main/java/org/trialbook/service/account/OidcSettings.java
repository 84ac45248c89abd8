package org.trialbook.service.account;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.PublicAddress;

/**
 * The OpenID Connect provider of a lab that has one.
 *
 * @param nameClaim the claim of an ID token that holds an account's name
 * @param label what the sign-in page calls the provider
 */
record OidcSettings(
    String issuer,
    String clientId,
    String clientSecret,
    String nameClaim,
    String label,
    URI callback) {
  private static final Pattern PROTECTED_ADDRESS =
      Pattern.compile("https://\\S+|http://(localhost|127\\.0\\.0\\.1)([:/]\\S*)?");

  /** Empty unless an issuer is set; bad input if the rest is then missing. */
  static Optional<OidcSettings> read(Config config, PublicAddress address) {
    return optional(config, "issuer").map(issuer -> read(issuer, config, address));
  }

  private static OidcSettings read(String issuer, Config config, PublicAddress address) {
    if (!PROTECTED_ADDRESS.matcher(issuer).matches()) {
      throw new BadInputException(
          "TRIALBOOK_OIDC_ISSUER must be an https address, but is '" + issuer + "'.");
    }
    String publicUrl = address.configured().orElseThrow(() -> missing("TRIALBOOK_PUBLIC_URL"));
    return new OidcSettings(
        issuer,
        optional(config, "client-id").orElseThrow(() -> missing("TRIALBOOK_OIDC_CLIENT_ID")),
        literal(config, "client-secret").orElseThrow(() -> missing("TRIALBOOK_OIDC_CLIENT_SECRET")),
        optional(config, "name-claim").orElse("email"),
        optional(config, "label").orElse("your institution"),
        URI.create(publicUrl + OidcSignIn.CALLBACK_PATH));
  }

  private static Optional<String> optional(Config config, String name) {
    return config.getOptionalValue("trialbook.oidc." + name, String.class);
  }

  /** As it was written: a secret may hold what looks like an expression. */
  private static Optional<String> literal(Config config, String name) {
    return Optional.ofNullable(config.getConfigValue("trialbook.oidc." + name).getRawValue())
        .filter(value -> !value.isBlank());
  }

  private static BadInputException missing(String variable) {
    return new BadInputException(
        "TRIALBOOK_OIDC_ISSUER is set, so " + variable + " is needed too.");
  }

  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }
}
