package org.trialbook.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.api.server.ServerKind;

/** None of these listens anywhere. */
class ServerSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, false, LOCAL, http://127.0.0.1:80",
    "::1, false, LOCAL, http://[::1]:80",
    "127.0.0.1, true, TEAM, http://127.0.0.1:80",
    "0.0.0.0, false, TEAM, http://127.0.0.1:80",
    "::, false, TEAM, http://127.0.0.1:80",
    "192.0.2.1, false, TEAM, http://192.0.2.1:80"
  })
  void anyAddressButLoopbackMeansATeam(String host, boolean team, ServerKind kind, URI address) {
    ServerSettings settings = ServerSettings.forServing(host, 0, 1, team);

    assertThat(settings.kind()).isEqualTo(kind);
    assertThat(settings.addressAt(80)).isEqualTo(address);
  }
}
