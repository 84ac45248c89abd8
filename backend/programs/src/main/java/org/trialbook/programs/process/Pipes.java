package org.trialbook.programs.process;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.trialbook.core.Decimals;

/**
 * The two named pipes to a program, which carry little-endian doubles and texts. A read or a write
 * blocks until another thread closes the pipes.
 */
public final class Pipes implements Closeable {
  private static final int CAPACITY = 1 << 16;
  private static final int LONGEST_TEXT = CAPACITY / 2;

  private final Path requestsPath;
  private final Path repliesPath;

  /** Opening a pipe for both ways never waits. Until this is closed, a read sees no end. */
  private final FileChannel standInWriter;

  private final FileChannel requests;
  private final FileChannel replies;
  private final ByteBuffer in = buffer().limit(0);
  private final ByteBuffer out = buffer();

  /** Makes the pipes in a folder. */
  Pipes(Path folder) throws IOException {
    requestsPath = folder.resolve("requests");
    repliesPath = folder.resolve("replies");
    Process maker =
        new ProcessBuilder("mkfifo", "-m", "600", requestsPath.toString(), repliesPath.toString())
            .start();
    if (maker.onExit().join().exitValue() != 0) {
      throw new IOException("mkfifo cannot make named pipes in " + folder);
    }
    standInWriter = FileChannel.open(requestsPath, READ, WRITE);
    requests = FileChannel.open(requestsPath, READ);
    replies = FileChannel.open(repliesPath, READ, WRITE);
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocateDirect(CAPACITY).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The environment variables by which the program finds the pipes. */
  Map<String, String> variables() {
    return Map.of(
        "TRIALBOOK_REQUESTS", requestsPath.toString(), "TRIALBOOK_REPLIES", repliesPath.toString());
  }

  public double readNumber() throws IOException {
    fill(Double.BYTES);
    return in.getDouble();
  }

  /** A whole number from 0 to {@code most}. */
  public int readCount(int most, String what) throws IOException {
    double number = readNumber();
    if (number != Math.rint(number) || number < 0 || number > most) {
      throw new ProgramFailure(
          "it sent %s as %s, which must be a whole number from 0 to %d"
              .formatted(Decimals.exact(number), what, most));
    }
    return (int) number;
  }

  /** Fills the first {@code count} places. */
  public void readNumbers(double[] numbers, int count) throws IOException {
    for (int done = 0; done < count; ) {
      fill(Double.BYTES);
      DoubleBuffer waiting = in.asDoubleBuffer();
      int part = Math.min(waiting.remaining(), count - done);
      waiting.get(numbers, done, part);
      in.position(in.position() + part * Double.BYTES);
      done += part;
    }
  }

  public String readText() throws IOException {
    byte[] bytes = new byte[readCount(LONGEST_TEXT, "the length of a text")];
    fill(bytes.length);
    in.get(bytes);
    return OutputLog.printable(new String(bytes, StandardCharsets.UTF_8));
  }

  private void fill(int bytes) throws IOException {
    if (in.remaining() < bytes) {
      in.compact();
      while (in.position() < bytes) {
        if (requests.read(in) < 0) {
          throw new EOFException();
        }
      }
      in.flip();
    }
  }

  public void writeNumber(double number) throws IOException {
    if (out.remaining() < Double.BYTES) {
      flush();
    }
    out.putDouble(number);
  }

  /** Writes the first {@code count} places. */
  public void writeNumbers(double[] numbers, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      writeNumber(numbers[i]);
    }
  }

  public void writeText(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    writeNumber(bytes.length);
    flush();
    send(ByteBuffer.wrap(bytes));
  }

  public void flush() throws IOException {
    send(out.flip());
    out.clear();
  }

  private void send(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      replies.write(bytes);
    }
  }

  /** The program has ended. What it sent can still be read, and is followed by the end. */
  void hangUp() {
    close(standInWriter);
    close(replies);
  }

  @Override
  public void close() {
    hangUp();
    close(requests);
  }

  private static void close(FileChannel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
