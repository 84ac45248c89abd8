package org.trialbook.store.db;

import java.util.function.Supplier;

/** Runs work in a transaction, which an exception rolls back. The server provides it. */
public interface Transactions {
  /** In the caller's transaction, or else in a new one. */
  <T> T joining(Supplier<T> work);

  /** In a new transaction, which commits whatever becomes of the caller's. */
  <T> T separate(Supplier<T> work);

  boolean isActive();
}
