package org.towtank.runtime;

import org.towtank.engine.jobs.Job;

/** A job of one tank, and when it was called for. */
record Task(FollowedTank tank, Job job, long calledEpochMillis) {

    /** Tasks of one line are done in order, one at a time. */
    String line() {
        return tank.archive().tank() + "/" + job.campaignId();
    }

    boolean isLive() {
        return !(job instanceof Job.Analyse analyse && analyse.isReplay());
    }

    boolean isSameJobAs(Task other) {
        return job.position() == other.job.position() && job.getClass() == other.job.getClass();
    }
}
