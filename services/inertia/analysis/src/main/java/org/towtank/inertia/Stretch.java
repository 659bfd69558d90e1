package org.towtank.inertia;

/** Some successive samples of a trace. Unlike two times, it stays the same when the record is slightly moved. */
public record Stretch(int from, int to) {
    public int size() {
        return to - from;
    }

    public boolean holds(int sample) {
        return sample >= from && sample < to;
    }
}
