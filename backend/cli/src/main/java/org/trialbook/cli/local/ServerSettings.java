package org.trialbook.cli.local;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import org.trialbook.api.server.ServerKind;
import org.trialbook.api.server.Threads;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.BadInputException;

/**
 * How to run a server in this process.
 *
 * @param port 0 for any free one
 */
public record ServerSettings(String host, int port, int workers, ServerKind kind) {
  public static final String LOOPBACK = "127.0.0.1";

  public ServerSettings {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("The port must be from 0 to 65535, but is " + port + ".");
    }
    Threads.check(workers);
  }

  /** A server for the time of one command. */
  public static ServerSettings forCommand(int workers) {
    return new ServerSettings(LOOPBACK, 0, workers, ServerKind.COMMAND);
  }

  /** A server that only computes. On any address, it serves only its health and metrics. */
  public static ServerSettings forWorker(String host, int port, int workers) {
    return new ServerSettings(host, port, workers, ServerKind.WORKER);
  }

  /** A server of the web app. One that other machines can reach is always a team's. */
  public static ServerSettings forServing(String host, int port, int workers, boolean team) {
    boolean local = !team && resolve(host).isLoopbackAddress();
    return new ServerSettings(host, port, workers, local ? ServerKind.LOCAL : ServerKind.TEAM);
  }

  /** Whether it lasts only as long as the commands that use it. */
  public boolean temporary() {
    return kind == ServerKind.COMMAND;
  }

  /** Whether a server could listen on this port of the loopback address now. */
  public static boolean isFree(int port) {
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return probe.isBound();
    } catch (IOException inUse) {
      return false;
    }
  }

  /** Fails, saying why, unless the address can be listened on. */
  public void checkAddress() {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(resolve(host), port));
    } catch (IOException e) {
      if (Failure.reason(e).contains("in use")) {
        throw new Failure("Port " + port + " is already in use. Choose another with --port.", e);
      }
      throw new Failure(
          "Cannot listen on " + host + ", port " + port + ": " + Failure.reason(e) + ".", e);
    }
  }

  /** Where a program on this machine reaches the server once it listens. */
  public URI addressAt(int boundPort) {
    InetAddress bound = resolve(host);
    String name = bound.isAnyLocalAddress() ? LOOPBACK : bound.getHostAddress();
    if (bound instanceof Inet6Address && bound.isLoopbackAddress()) {
      name = "::1";
    }
    return URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + boundPort);
  }

  /** The address to listen on, in digits. */
  public String hostAddress() {
    return resolve(host).getHostAddress();
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException("The host '" + host + "' is not known.", e);
    }
  }
}
