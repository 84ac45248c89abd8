package org.trialbook.cli.client;

/** The server or its database does not answer just now. Asking again later may work. */
public class ServerUnavailable extends Failure {
  private static final long serialVersionUID = 1L;

  ServerUnavailable(String message) {
    super(message);
  }
}
