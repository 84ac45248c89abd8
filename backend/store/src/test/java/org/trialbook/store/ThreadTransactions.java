package org.trialbook.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Transactions;

/** Transactions for tests without a server: each thread's statements share one connection. */
public final class ThreadTransactions implements Transactions {
  private final DataSource database;
  private final ThreadLocal<Connection> current = new ThreadLocal<>();
  private final AtomicInteger open = new AtomicInteger();

  ThreadTransactions(DataSource database) {
    this.database = database;
  }

  /** How many connections the transactions hold now. */
  public int connections() {
    return open.get();
  }

  DataSource dataSource() {
    return proxy(
        DataSource.class,
        (self, method, arguments) ->
            isActive() ? keptOpen(current.get()) : database.getConnection());
  }

  @Override
  public <T> T joining(Supplier<T> work) {
    return isActive() ? work.get() : separate(work);
  }

  @Override
  public <T> T separate(Supplier<T> work) {
    Connection outer = current.get();
    open.incrementAndGet();
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      current.set(connection);
      T result = work.get();
      connection.commit();
      return result;
    } catch (SQLException e) {
      throw new DatabaseException(e);
    } finally {
      current.set(outer);
      open.decrementAndGet();
    }
  }

  @Override
  public boolean isActive() {
    return current.get() != null;
  }

  private static Connection keptOpen(Connection connection) {
    return proxy(
        Connection.class,
        (self, method, arguments) ->
            method.getName().equals("close") ? null : method.invoke(connection, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
