package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;
import org.trialbook.core.Names;

/** The parts of the benchmark, in the order in which they run. */
public enum Part {
  EIGEN(lab -> new EigenShare().measure()),
  PROGRAMS(RoundTrips::measure),
  STORED(lab -> new StoredCampaign(lab).measure()),
  WORKERS(lab -> new WorkerScaling(lab).measure()),
  SHORT(lab -> new ShortRuns(lab).measure()),
  LONG(lab -> new LongRun(lab).measure()),
  LOGGING(LoggingRate::measure),
  SCALE(lab -> new GrowingDatabase(lab).measure());

  private final Measurement measurement;

  @FunctionalInterface
  private interface Measurement {
    List<Reading> on(Lab lab) throws IOException;
  }

  Part(Measurement measurement) {
    this.measurement = measurement;
  }

  /** Measures on an empty database. */
  public List<Reading> measure(Lab lab) throws IOException {
    lab.empty();
    lab.setWorkers(lab.workers());
    return measurement.on(lab);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
