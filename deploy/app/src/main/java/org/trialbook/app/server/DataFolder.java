package org.trialbook.app.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.trialbook.cli.client.Failure;
import org.trialbook.postgres.DatabaseLogin;

/**
 * The folder of an embedded database, and the locks by which commands share its one server. The
 * host holds one lock alone. Each guest shares another, which the host takes before it stops. The
 * system drops a dead process's locks, so none is ever stale.
 */
public final class DataFolder {

  private static final Duration POLL = Duration.ofMillis(100);

  private final Path path;

  /**
   * How to reach a folder's server. Only the folder's owner can read it.
   *
   * @param temporary whether a command started it, and stops it when all are done
   * @param secret lets the folder's owner in as an admin, for as long as this server runs
   */
  public record ServerNote(
      URI address, long processId, boolean temporary, DatabaseLogin database, String secret) {}

  /** Makes the folder if there is none. */
  public DataFolder(Path path) {
    this.path = path.toAbsolutePath().normalize();
    try {
      Files.createDirectories(this.path);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public Path path() {
    return path;
  }

  /**
   * A process's place in the folder. Closing the lock gives it up.
   *
   * @param server the host whose guest it is; null if it is the host itself
   */
  record Place(FileChannel lock, @Nullable ServerNote server) {
    /** For a guest that outlives its host, and must not keep the next one from stopping. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the closing.
    void leaveWithHost() {
      ProcessHandle.of(Objects.requireNonNull(server).processId())
          .map(ProcessHandle::onExit)
          .orElseGet(() -> CompletableFuture.completedFuture(ProcessHandle.current()))
          .thenRun(() -> IOUtils.closeQuietly(lock));
    }
  }

  /** Becomes the host, or else the guest of the host, once that is ready. */
  Place enter() throws IOException {
    while (true) {
      FileChannel guestLock = enterAsGuest();
      Optional<FileChannel> hostLock = tryToHost();
      Optional<ServerNote> note = hostLock.isPresent() ? Optional.empty() : readNote();
      if (note.isPresent()) {
        return new Place(guestLock, note.get());
      }
      guestLock.close();
      if (hostLock.isPresent()) {
        return new Place(hostLock.get(), null);
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** The host's lock, unless another process has it. Closing the channel releases it. */
  private Optional<FileChannel> tryToHost() throws IOException {
    FileChannel channel = open("host.lock");
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    withdrawNote();
    return Optional.of(channel);
  }

  /** Keeps a temporary server from stopping until the channel is closed. */
  private FileChannel enterAsGuest() throws IOException {
    FileChannel channel = open("guests.lock");
    channel.lock(0, Long.MAX_VALUE, true);
    return channel;
  }

  /** Waits until no guest is left, and keeps new ones waiting until the channel is closed. */
  FileChannel awaitLastGuest() throws IOException {
    FileChannel channel = open("guests.lock");
    channel.lock();
    return channel;
  }

  void publish(ServerNote note) throws IOException {
    // A temporary file is made readable by its owner alone.
    Path partial = Files.createTempFile(path, "server", ".tmp");
    Files.writeString(partial, new ObjectMapper().writeValueAsString(note));
    Files.move(partial, noteFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  void withdrawNote() throws IOException {
    Files.deleteIfExists(noteFile());
  }

  /** The note of a server that is ready; none while it starts, and none of one that was killed. */
  public Optional<ServerNote> readNote() throws IOException {
    try {
      ServerNote note =
          new ObjectMapper().readValue(Files.readString(noteFile()), ServerNote.class);
      return ProcessHandle.of(note.processId()).map(unused -> note);
    } catch (NoSuchFileException notReady) {
      return Optional.empty();
    }
  }

  private Path noteFile() {
    return path.resolve("server.json");
  }

  private FileChannel open(String name) {
    try {
      return FileChannel.open(
          path.resolve(name),
          StandardOpenOption.CREATE,
          StandardOpenOption.READ,
          StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Failure unwritable(IOException cause) {
    return new Failure(
        "The data folder %s is not writable: %s. Choose another with --data."
            .formatted(path, Failure.reason(cause)),
        cause);
  }
}
