package org.trialbook.service.http.monitoring;

import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.trialbook.store.db.DatabaseException;

/**
 * Drops the stack traces that libraries log several times a second during an outage, which {@link
 * DatabaseContact} reports in two lines. Also drops db-scheduler's surprise that another worker
 * took a job over, which is how a frozen worker's job is meant to go on.
 */
@LoggingFilter(name = "outages")
public final class OutageLogFilter implements Filter {
  @Override
  public boolean isLoggable(LogRecord record) {
    Throwable failure = record.getThrown();
    return failure == null
        || !(failure instanceof ExecutionException
            || DatabaseException.outage(failure).isPresent());
  }
}
