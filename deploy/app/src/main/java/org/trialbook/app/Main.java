package org.trialbook.app;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.trialbook.app.server.LocalLauncher;
import org.trialbook.cli.Trialbook;

/** The program's entry. Quarkus starts only for the commands that need a server. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Until Quarkus starts, its log manager keeps everything, down to each row that JDBC copies.
    Logger.getLogger("").setLevel(Level.WARNING);
    System.setOut(
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            true,
            StandardCharsets.UTF_8));
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    int status = Trialbook.execute(new LocalLauncher(), arguments);
    System.out.flush();
    System.exit(status);
  }
}
