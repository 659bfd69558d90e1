package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Refusal;

/**
 * The rows, from {@code from} up to but not including {@code to}, in which a zero record is at rest.
 *
 * @param isOwn whether it is the very record that it is the zero of
 */
public record Zero(Measurements record, int from, int to, boolean isOwn) {

    /**
     * All of a record at rest, or the rest before the start of one that moves.
     *
     * @throws Refusal if it certainly has none
     */
    public static Zero opening(Measurements record, boolean isOwn, Zeroing use, Consumer<Warning> warnings) {
        var rest = RestFinder.find(record, use.gross(), false);
        int rows = record.samples().rows();
        if (isOwn ? rest.lacksOwnRest(rows, use.constants()) : rest.rows() == 0 && rest.isCertain()) {
            throw Refusal.of(
                    "its zero record %s. Name a record at rest as \"zero\", or begin recording before the start.",
                    isOwn ? "is the record itself, and shows no rest before a start" : "moves from its beginning");
        }
        if (rest.rows() == 0) {
            warnings.accept(RecordWarnings.ZERO_MOVES.saying(
                    "%s: its zero record does not seem to be at rest, nor to begin so, and its whole mean is taken off. Name a record at rest as \"zero\".",
                    use.entry()));
        }
        return new Zero(record, 0, rest.rows() == 0 ? rows : rest.rows(), isOwn);
    }

    /** All of a record at rest, or the rest after the stop of one that moves. Without any, the opening zero must do. */
    public static Optional<Zero> closing(Measurements record, boolean isOwn, Zeroing use, Consumer<Warning> warnings) {
        var rest = RestFinder.find(record, use.gross(), true);
        int rows = record.samples().rows();
        if (isOwn ? rest.lacksOwnRest(rows, use.constants()) : rest.rows() == 0) {
            warnings.accept(RecordWarnings.CLOSING_ZERO_UNUSED.saying(
                    "%s: its closing zero does not end at rest, so only the opening one is taken off. Wait longer after the run.",
                    use.entry()));
            return Optional.empty();
        }
        return Optional.of(new Zero(record, rows - rest.rows(), rows, isOwn));
    }

    /**
     * The values at rest of what another record has in this column. There are none if this record lacks it, or has it
     * in another sort of unit. The two records may tell probes apart by row or by column.
     */
    double[] valuesOf(Binding.Column measured, String probe, String quantity) {
        String name = record.numbers().containsKey(probe + "." + quantity) ? probe + "." + quantity : quantity;
        Binding.Column atRest = record.binding().columns().get(name);
        if (atRest == null || !isSameSort(measured, atRest)) {
            return new double[0];
        }
        boolean byRow =
                name.equals(quantity) && !probe.isEmpty() && record.numbers().containsKey(Quantity.PROBE);
        double[] column = record.column(name);
        double[] values = IntStream.range(from, to)
                .filter(row -> Double.isFinite(column[row])
                        && (!byRow || record.probeAt(row).equals(probe)))
                .mapToDouble(row -> column[row])
                .toArray();
        if (values.length == 0) {
            throw Refusal.of(
                    "the zero record has no value of %s%s. Record it again.", name, byRow ? " for probe " + probe : "");
        }
        return values;
    }

    /** When it was at rest, on the clock of the run if it is the run itself, or else on its own if it has one. */
    Optional<Window> times(double[] stampsOfRun) {
        double[] stamps = isOwn ? stampsOfRun : record.column(Quantity.TIME.name());
        return stamps.length == 0 ? Optional.empty() : extent(Arrays.copyOfRange(stamps, from, to));
    }

    static Optional<Window> extent(double[] stamps) {
        var known = Arrays.stream(stamps).filter(Double::isFinite).summaryStatistics();
        return known.getCount() == 0 ? Optional.empty() : Optional.of(new Window(known.getMin(), known.getMax()));
    }

    static boolean isSameSort(Binding.Column a, Binding.Column b) {
        return a.isReading()
                ? b.isReading()
                : !b.isReading() && a.unit().dimension() == b.unit().dimension();
    }
}
