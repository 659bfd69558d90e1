package org.towtank.runtime;

import org.towtank.engine.jobs.Due;

/** Says that one campaign of a tank has a job. Which job is settled when a worker starts on it. */
record Task(FollowedTank tank, Due due) {
    /** A campaign has one job at a time. */
    String line() {
        return tank.id() + "/" + due.campaign();
    }
}
