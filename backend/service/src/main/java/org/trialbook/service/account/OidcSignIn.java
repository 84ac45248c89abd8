package org.trialbook.service.account;

import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.access.PublicAddress;
import org.trialbook.service.access.Secrets;

/**
 * Optional sign-in through an OpenID Connect provider. It opens only accounts that an admin added
 * for it. The settings are checked at the start, but the provider is first asked at a sign-in.
 */
@Startup
@Singleton
public class OidcSignIn {
  public static final String CALLBACK_PATH = "/login/oidc/callback";

  private static final Logger LOG = Logger.getLogger(OidcSignIn.class);

  private final Optional<OidcSettings> settings;
  private final SignIns signIns;
  private volatile @Nullable OidcProvider provider;

  OidcSignIn(Config config, PublicAddress address, SignIns signIns) {
    this.settings = OidcSettings.read(config, address);
    this.signIns = signIns;
  }

  /** What to call the provider; empty if there is none. */
  public Optional<String> label() {
    return settings.map(OidcSettings::label);
  }

  /** Where to send the browser that holds this attempt's secret. */
  public URI begin(String attemptSecret) {
    try {
      return provider().signInPage(new OidcProvider.Attempt(attemptSecret));
    } catch (IOException | GeneralException e) {
      throw failed(e);
    }
  }

  /** Takes the provider's answer, and gives the browser's sign-in secret. */
  public String finish(String attemptSecret, String state, String code, String client) {
    OidcProvider.Attempt attempt = new OidcProvider.Attempt(attemptSecret);
    if (attemptSecret.isEmpty() || !Secrets.same(state, attempt.state())) {
      throw new NotAllowedException("This sign-in took too long, or began elsewhere. Try again.");
    }
    if (code.isBlank()) {
      throw new NotAllowedException("The provider did not sign you in.");
    }
    try {
      return signIn(provider().redeem(code, attempt), client);
    } catch (IOException | GeneralException e) {
      throw failed(e);
    }
  }

  private String signIn(IDTokenClaimsSet claims, String client) {
    String name = nameIn(claims);
    return signIns
        .withProvider(claims.getIssuer() + " " + claims.getSubject(), name, client)
        .orElseThrow(
            () ->
                new NotAllowedException(
                    name + " has no account here for this kind of sign-in. Ask an admin for one."));
  }

  private String nameIn(IDTokenClaimsSet claims) {
    String claim = configured().nameClaim();
    String name = claims.getStringClaim(claim);
    if (name == null) {
      throw new NotAllowedException("The provider did not send the claim '" + claim + "'.");
    }
    if (claim.equals("email") && !Boolean.TRUE.equals(claims.getBooleanClaim("email_verified"))) {
      throw new NotAllowedException("The provider has not verified the address " + name + ".");
    }
    return name;
  }

  private OidcProvider provider() throws IOException, GeneralException {
    OidcProvider known = provider;
    if (known == null) {
      known = new OidcProvider(configured());
      provider = known;
    }
    return known;
  }

  private OidcSettings configured() {
    return settings.orElseThrow(
        () -> new NotAllowedException("This server has no OpenID Connect provider."));
  }

  private NotAllowedException failed(Exception cause) {
    LOG.warnf("A sign-in through %s failed: %s", configured().issuer(), cause.getMessage());
    return new NotAllowedException(
        "The sign-in through the provider failed. The server's log has the reason.");
  }
}
