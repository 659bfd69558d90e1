package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/**
 * One time series, ready to analyse: in SI with angles in radians, zeros removed, cut to the entry's {@code window} if it
 * has one, and with no NaN.
 *
 * @param times seconds, strictly increasing, evenly spaced but for the gaps
 * @param step the usual time between samples, s
 * @param recorded the quantities that have a column
 * @param constants the quantities that the entry gives as keys, also where there is a column
 * @param entry all of the entry's keys, in the campaign file's units
 * @param loads the recorded quantities that show whether it is steady
 * @param choices to make discrete choices through, so that the budget can hold them
 */
public record Run(
        String name,
        double[] times,
        double step,
        List<Window> gaps,
        Map<String, double[]> recorded,
        Point constants,
        Settings entry,
        Settings campaign,
        Consumer<Warning> warnings,
        List<String> loads,
        Choices choices) {

    /** Without loads to judge it by. */
    public Run(
            String name,
            double[] times,
            double step,
            List<Window> gaps,
            Map<String, double[]> recorded,
            Point constants,
            Settings entry,
            Settings campaign,
            Consumer<Warning> warnings) {
        this(name, times, step, gaps, recorded, constants, entry, campaign, warnings, List.of(), new Choices());
    }

    public int size() {
        return times.length;
    }

    public boolean isRecorded(String quantity) {
        return recorded.containsKey(quantity);
    }

    public boolean has(String quantity) {
        return isRecorded(quantity) || constants.has(quantity);
    }

    /** The column, or else the entry's constant at every time. Not to be changed. */
    public double[] series(String quantity) {
        double[] series = recorded.get(quantity);
        if (series == null) {
            series = new double[size()];
            Arrays.fill(
                    series,
                    stated(quantity)
                            .orElseThrow(() ->
                                    Refusal.of("it has no %s. Give it as a column or as a key of the run.", quantity)));
        }
        return series;
    }

    public OptionalDouble stated(String quantity) {
        return constants.optional(quantity);
    }

    /** Whether the user has chosen the stretch to analyse. */
    public boolean hasWindow() {
        return entry.has("window");
    }

    public Window extent() {
        return new Window(times[0], times[size() - 1]);
    }

    /** The first sample at or after a time; {@link #size()} if there is none. */
    public int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** Adds a warning to the result, with this run's name in front. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(WarningCode code, String format, Object... arguments) {
        warnings.accept(code.saying("Run %s: %s", name, String.format(Locale.ROOT, format, arguments)));
    }

    /** The same, as a caution. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(String code, String format, Object... arguments) {
        warn(WarningCode.caution(code), format, arguments);
    }
}
