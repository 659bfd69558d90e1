package org.towtank.campaign.data;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.towtank.campaign.keys.Settings;

/**
 * Where an entry lies between its opening zero, at 0, and its closing zero, at 1, if no clock tells. The entries that
 * share the two zeros are then taken to follow each other evenly.
 */
public record ZeroTiming(double from, double to) {
    /** An entry's key: the times of its two zeros, in seconds from its first sample. */
    public static final String KEY = "zeroTimes";

    /**
     * Each row's place between the zeros: by the entry's key, by a clock that all three records share, or else by order.
     *
     * @param stamps none for a table of points
     */
    public IntToDoubleFunction shares(Zero opening, Zero closing, double[] stamps, int rows, Settings entry) {
        return Zero.extent(stamps)
                .flatMap(run -> entry.has(KEY)
                        ? Optional.of(
                                new Window(run.from() + entry.numbers(KEY)[0], run.from() + entry.numbers(KEY)[1]))
                        : onOneClock(opening, closing, run, stamps))
                .<IntToDoubleFunction>map(zeros -> row -> (stamps[row] - zeros.from()) / zeros.duration())
                .orElse(row -> from + (to - from) * (row + 0.5) / rows);
    }

    /** Records whose times each begin at 0 overlap, and so show that they share no clock. */
    private static Optional<Window> onOneClock(Zero opening, Zero closing, Window run, double[] stamps) {
        return opening.times(stamps)
                .filter(before -> opening.isOwn() || before.to() <= run.from())
                .flatMap(before -> closing.times(stamps)
                        .filter(after -> closing.isOwn() || after.from() >= run.to())
                        .map(after -> new Window((before.from() + before.to()) / 2, (after.from() + after.to()) / 2)))
                .filter(zeros -> zeros.duration() > 0);
    }
}
