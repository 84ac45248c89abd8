package org.trialbook.service;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.util.function.Supplier;
import org.trialbook.store.db.Transactions;

/**
 * The store's transactions are the server's, so its statements and the entities commit together.
 */
@Singleton
class JtaTransactions implements Transactions {
  @Override
  public <T> T joining(Supplier<T> work) {
    return QuarkusTransaction.joiningExisting().call(work::get);
  }

  @Override
  public <T> T separate(Supplier<T> work) {
    return QuarkusTransaction.requiringNew().call(work::get);
  }

  @Override
  public boolean isActive() {
    return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
  }
}
