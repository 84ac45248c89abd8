package org.trialbook.cli.local;

import java.io.Closeable;
import java.io.IOException;
import javax.sql.DataSource;

/**
 * A command's hold on a database that it uses without a server.
 *
 * @param name its address, without any password
 */
public record DatabaseHold(String name, DataSource dataSource, Closeable hold)
    implements Closeable {
  @Override
  public void close() throws IOException {
    hold.close();
  }
}
