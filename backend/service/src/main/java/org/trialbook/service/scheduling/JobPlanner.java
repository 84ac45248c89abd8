package org.trialbook.service.scheduling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.trialbook.service.catalog.Requirement;

/**
 * Groups runs into jobs and ranks those. A job's priority falls with the work that its campaign has
 * queued before it, so a small campaign's jobs come before all but the first of a large one's.
 */
final class JobPlanner {
  /** Coordinates evaluated: about a tenth of a second, against which a job's overhead is small. */
  private static final double WORK_PER_JOB = 2e7;

  private static final int MOST_RUNS_PER_JOB = 200;
  private static final int PRIORITIES_PER_DOUBLING = 512;

  private final Map<Requirement, Job> open = new HashMap<>();
  private final List<Job> jobs = new ArrayList<>();
  private double workBefore;

  /** Runs that one worker thread computes in a row, and stores together. */
  static final class Job {
    final String id = UUID.randomUUID().toString();
    final List<Long> runIds = new ArrayList<>();
    final Requirement requirement;
    final int priority;
    private double work;

    private Job(Requirement requirement, int priority) {
      this.requirement = requirement;
      this.priority = priority;
    }

    private boolean hasRoomFor(double moreWork) {
      return runIds.size() < MOST_RUNS_PER_JOB && work + moreWork <= WORK_PER_JOB;
    }
  }

  /** Adds the next run. Its work is its budget times its dimension. */
  void add(long runId, Requirement requirement, double work) {
    Job job = open.get(requirement);
    if (job == null || !job.hasRoomFor(work)) {
      job = new Job(requirement, nextPriority());
      open.put(requirement, job);
      jobs.add(job);
    }
    job.runIds.add(runId);
    job.work += work;
    workBefore += work;
  }

  List<Job> jobs() {
    return jobs;
  }

  private int nextPriority() {
    double doublings = Math.log1p(workBefore / WORK_PER_JOB) / Math.log(2);
    return (int) Math.max(0, Short.MAX_VALUE - PRIORITIES_PER_DOUBLING * doublings);
  }
}
