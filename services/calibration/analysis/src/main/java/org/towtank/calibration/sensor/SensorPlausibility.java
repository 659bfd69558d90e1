package org.towtank.calibration.sensor;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.units.Dimension;

/** Names the slips of unit, column and range that show in a sensor's calibration. A fit alone looks as good with them. */
final class SensorPlausibility {
    private static final Map<Dimension, Output> OUTPUTS = Map.of(
            Dimension.VOLTAGE, new Output(60, "up to 10 V", "mV"),
            Dimension.CURRENT, new Output(1, "4 to 20 mA", "mA"),
            Dimension.BRIDGE_RATIO, new Output(1, "a few mV/V", "mV/V"));

    /** Of the range's span. A proof load is half as much again as the range. */
    private static final double MOST_OVERLOAD = 2;
    /** Of a channel's swing under another component's loads to that under its own. */
    private static final double MOST_CROSS_TALK = 5;
    /** Of the signal over the range. */
    private static final double MOST_ZERO_SHIFT = 1;

    private static final double MOST_ZERO_SPREAD = 0.05;

    /** @param most in SI, which no sensor exceeds */
    private record Output(double most, String usual, String meant) {}

    private SensorPlausibility() {}

    static void checkUnits(Loading loading, List<Response> responses, Findings findings) {
        for (int i = 0; i < responses.size(); i++) {
            Response response = responses.get(i);
            Dimension reading = response.readingUnit().dimension();
            Output output = OUTPUTS.get(reading);
            double largest = largest(loading.readings()[i]);
            if (output != null && largest > output.most) {
                findings.warn(
                        IMPLAUSIBLE,
                        "%s reaches %.4g %s, where sensors give %s. Is it in %s?",
                        response.component().reading(),
                        largest,
                        response.readingUnit().symbol(),
                        output.usual,
                        output.meant);
            }
            if (OUTPUTS.containsKey(response.loadUnit().dimension())
                    && !reading.isSignal()
                    && reading != Dimension.NUMBER) {
                findings.warn(
                        IMPLAUSIBLE,
                        "%s is in %s and %s in %s, where the reading is usually the electrical one. Are the columns exchanged?",
                        response.component().load(),
                        response.loadUnit().symbol(),
                        response.component().reading(),
                        response.readingUnit().symbol());
            }
        }
    }

    static void checkFit(Loading loading, List<Response> responses, Findings findings) {
        for (int i = 0; i < responses.size(); i++) {
            Response response = responses.get(i);
            if (loading.span(i) > MOST_OVERLOAD * (response.highest() - response.lowest())
                    || loading.lowest(i) >= response.highest()
                    || loading.highest(i) <= response.lowest()) {
                findings.warn(
                        IMPLAUSIBLE,
                        "%s goes from %.4g to %.4g, far outside the range of %.4g to %.4g. Check the loads' sign and unit; the range is in SI unless \"units\" says otherwise.",
                        response.component().load(),
                        loading.lowest(i),
                        loading.highest(i),
                        response.lowest(),
                        response.highest());
            }
            checkCrossTalk(loading, response, i, findings);
        }
    }

    /**
     * @param shifts of each point's reading from the earlier calibration
     * @param signal over the measuring range
     */
    static void checkNewZero(Component component, double[] shifts, double signal, Findings findings) {
        double spread = (StatUtils.max(shifts) - StatUtils.min(shifts)) / signal;
        double shift = Math.abs(StatUtils.mean(shifts)) / signal;
        if (shift > MOST_ZERO_SHIFT) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The new zero of %s lies %.3g times the whole range from the old, where a few per cent are usual. Is it in another unit, such as mV for V?",
                    component.reading(),
                    shift);
        } else if (spread > MOST_ZERO_SPREAD) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The points give zeros of %s that differ by %.0f %% of the range, where under 1 %% is usual. Check the sign and unit of their loads, and whether the gain has changed.",
                    component.reading(),
                    100 * spread);
        }
    }

    private static void checkCrossTalk(Loading loading, Response channel, int own, Findings findings) {
        for (int other = 0; other < loading.components().size(); other++) {
            if (swing(loading, channel, other) > MOST_CROSS_TALK * swing(loading, channel, own)) {
                findings.warn(
                        IMPLAUSIBLE,
                        "%s moves by %.3g under %s and by only %.3g under its own load, where cross-talk is usually under a tenth. Are two channels exchanged?",
                        channel.component().reading(),
                        swing(loading, channel, other),
                        loading.components().get(other).load(),
                        swing(loading, channel, own));
            }
        }
    }

    private static double swing(Loading loading, Response channel, int loaded) {
        return Math.abs(channel.sensitivities().get(loaded).value()) * loading.span(loaded);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
