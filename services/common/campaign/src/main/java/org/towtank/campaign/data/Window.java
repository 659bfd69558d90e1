package org.towtank.campaign.data;

/** A stretch of a run, in seconds of the run's own time. */
public record Window(double from, double to) {
    public double duration() {
        return to - from;
    }
}
