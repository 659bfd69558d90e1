package org.towtank.pmm.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.trial.PmmKind;

/**
 * Times a run from the photo switch. It pulses twice a period, but the flag has a width and is met from the other side
 * on the way back, so only every second edge is at zero phase.
 */
final class Trigger {
    /** In periods, how far an edge may be from where the one before foretells it. */
    private static final double JITTER = 0.01;
    /** In periods, how soon after the start an edge is the one that started the record. */
    private static final double PRE_TRIGGER = 0.1;

    private final Run run;
    private final List<Double> edges;

    Trigger(Run run) {
        this.run = run;
        edges = Pulses.edges(run.times(), run.series(PmmKind.TRIGGER));
    }

    /**
     * Empty if the switch does not pulse regularly for a whole period.
     *
     * @param motion the timing of y or psi, which tells the two edges of a period apart
     */
    Optional<Timing> timing(Window range, @Nullable Timing motion) {
        List<Double> within = edges.stream()
                .filter(edge -> edge >= range.from() - run.step() && edge <= range.to() + run.step())
                .toList();
        if (within.size() < 3) {
            return Optional.empty();
        }
        double[] spans = IntStream.range(2, within.size())
                .mapToDouble(i -> within.get(i) - within.get(i - 2))
                .toArray();
        double rough = Arrays.stream(spans).sorted().toArray()[spans.length / 2];
        double tolerance = JITTER * rough + 2 * run.step();
        int first = IntStream.range(0, spans.length)
                .filter(i -> Math.abs(spans[i] - rough) <= tolerance)
                .findFirst()
                .orElseThrow();
        List<Double> even = train(within, first, rough, tolerance);
        List<Double> odd = train(within, first + 1, rough, tolerance);
        if (2 * (even.size() + odd.size()) <= within.size()) {
            return Optional.empty();
        }
        double start = even.get(0);
        double end = Math.max(even.get(even.size() - 1), odd.get(odd.size() - 1));
        Window steady = motion != null
                ? range
                : new Window(
                        start - range.from() < 0.55 * rough ? range.from() : start,
                        range.to() - end < 0.55 * rough ? range.to() : end);
        // A pulse that was on when the record began rose at some time before, so it serves only for want of others.
        boolean isSpare = start <= run.times()[0] && even.size() > 1 && even.size() + odd.size() > 3;
        List<Double> seen = isSpare ? even.subList(1, even.size()) : even;
        Timing byEven = Timing.ofEvents(PmmKind.TRIGGER, seen, odd, rough, steady);
        Timing byOdd = Timing.ofEvents(PmmKind.TRIGGER, odd, seen, rough, steady);
        return Optional.of(isAtZeroPhase(byEven, byOdd, motion) ? byEven : byOdd);
    }

    private boolean isAtZeroPhase(Timing one, Timing other, @Nullable Timing motion) {
        if (motion != null) {
            return one.offPhase(motion.origin()) < other.offPhase(motion.origin());
        }
        double firstEdge = edges.get(0);
        boolean startedTheRecord = !run.hasWindow() && firstEdge - run.times()[0] < PRE_TRIGGER * one.period();
        if (startedTheRecord && Math.min(one.offPhase(firstEdge), other.offPhase(firstEdge)) < PRE_TRIGGER) {
            return one.offPhase(firstEdge) < other.offPhase(firstEdge);
        }
        // The edge on the way back comes early, by the flag's width.
        double late = Math.IEEEremainder(other.origin() - one.origin() - one.period() / 2, one.period());
        if (Math.abs(late) < run.step() && !run.isRecorded(PmmKind.SWAY)) {
            throw new Refusal(
                    "the trigger does not show which of its two pulses is zero phase. Record y, or start the record on the switch.");
        }
        return late < 0;
    }

    /** The edges that follow one another by whole periods, of which a gap may hide some. */
    private static List<Double> train(List<Double> edges, int first, double period, double tolerance) {
        List<Double> train = new ArrayList<>(List.of(edges.get(first)));
        for (double edge : edges.subList(first + 1, edges.size())) {
            double since = edge - train.get(train.size() - 1);
            if (since > period / 2 && Math.abs(Math.IEEEremainder(since, period)) <= tolerance) {
                train.add(edge);
            }
        }
        return train;
    }
}
