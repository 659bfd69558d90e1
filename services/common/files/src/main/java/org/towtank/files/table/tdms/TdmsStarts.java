package org.towtank.files.table.tdms;

import java.util.ArrayList;
import java.util.List;
import org.towtank.files.table.Timing;

/** The start times and offsets that a waveform states: once, with each block, or anew for a run that was appended. */
final class TdmsStarts {
    static final String TIME = "wf_start_time";
    static final String OFFSET = "wf_start_offset";

    private static final int MOST = 200_000;

    /** LabVIEW writes a time in 1904, give or take the time zone, for a waveform that has none. */
    private static final double EARLIEST_DATE = 365 * 86_400.0;

    /** A block's time may come from the computer's clock, which ticks coarsely and drifts against the card's. */
    private static final double CLOCK_TICK = 0.02;

    private static final double CLOCK_DRIFT = 1e-4;

    private record Start(long sample, double time, double offset) {}

    private final List<Start> starts = new ArrayList<>(List.of(new Start(0, 0, 0)));
    private long restatedAt;

    /** Returns whether it takes more memory now. */
    boolean state(String property, double value, long sample) {
        Start last = starts.get(starts.size() - 1);
        if (!(Math.abs(value) < 1e12) || isTooMany()) {
            return false;
        }
        var start = property.equals(TIME) ? new Start(sample, value, last.offset) : new Start(sample, last.time, value);
        if (sample == last.sample) {
            starts.set(starts.size() - 1, start);
        } else if (start.time != last.time || start.offset != last.offset) {
            return starts.add(start);
        } else if (restatedAt == 0 && property.equals(TIME)) {
            restatedAt = sample;
        }
        return false;
    }

    /** In seconds since 1904; infinite if it has no date. */
    double date() {
        return starts.get(0).time > EARLIEST_DATE ? starts.get(0).time : Double.POSITIVE_INFINITY;
    }

    boolean isTooMany() {
        return starts.size() > MOST;
    }

    /** Whether a new start was stated once. One for every block only stamps the blocks. */
    boolean isRestarted(long samples) {
        return starts.size() == 2 && starts.get(1).sample > 1 && starts.get(1).sample < samples;
    }

    /** The sample at which a start without a date was stated again unchanged, as for another run; else 0. */
    long doubtfulSample(long samples) {
        return Double.isInfinite(date()) && starts.size() == 1 && restatedAt < samples ? restatedAt : 0;
    }

    Timing.Steady timing(double rateHz, double zero, double secondsPerUnit, long samples) {
        List<Timing.Stretch> stretches = new ArrayList<>();
        double origin = Double.isInfinite(date()) ? starts.get(0).time : zero;
        for (Start start : starts) {
            double seconds = Math.rint((start.time - origin) * 1e6) / 1e6 + start.offset * secondsPerUnit;
            if (stretches.isEmpty()) {
                stretches.add(new Timing.Stretch(0, seconds));
            } else if (start.sample < samples) {
                Timing.Stretch last = stretches.get(stretches.size() - 1);
                double elapsed = (double) (start.sample - last.firstSample()) / rateHz;
                double ahead = seconds - last.startSeconds() - elapsed;
                if (Math.abs(ahead) > Math.max(0.5 / rateHz, CLOCK_TICK) + CLOCK_DRIFT * elapsed) {
                    stretches.add(new Timing.Stretch((int) start.sample, seconds));
                }
            }
        }
        return new Timing.Steady(rateHz, List.copyOf(stretches));
    }
}
