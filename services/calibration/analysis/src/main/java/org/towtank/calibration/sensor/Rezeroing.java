package org.towtank.calibration.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.SensorCalibration;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** A new zero for an earlier calibration, whose gain, curvature, cross-talk and range stay. */
final class Rezeroing {
    /** Of the signal over the measuring range. */
    private static final double LARGE_SHIFT = 0.05;

    private Rezeroing() {}

    static List<Response> of(Result earlier, Loading loading, Evidence<?> evidence, Findings findings) {
        List<Response> before = SensorTables.read(SensorCalibration.of(earlier));
        List<Component> calibrated = before.stream().map(Response::component).toList();
        if (!calibrated.equals(loading.components())
                && (before.size() > 1 || loading.components().size() > 1)) {
            throw Refusal.of(
                    "\"%s\" has the channels %s, but here there are %s. Record the same channels.",
                    earlier.name(),
                    calibrated.stream().map(Component::reading).toList(),
                    loading.components().stream().map(Component::reading).toList());
        }
        if (evidence.campaign().has("range") || evidence.campaign().has("options.degree")) {
            throw Refusal.of(
                    "A new zero keeps the range and the degree of \"%s\". Change them in that campaign.",
                    earlier.name());
        }
        List<Response> after = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            Response old = before.get(i);
            Component component = loading.components().get(i);
            requireUnit(component.reading(), old.readingUnit(), evidence);
            requireUnit(component.load(), old.loadUnit(), evidence);
            Estimate shift = shift(old, loading, i);
            findings.value(
                    component.qualified("zeroShift"), shift, old.readingUnit().symbol());
            double signal = old.signal(i);
            if (Math.abs(shift.value()) > LARGE_SHIFT * signal) {
                findings.warn(
                        WarningCodes.ZERO_SHIFT,
                        "The zero of %s has moved by %.0f %% of the range. Check its unit, and for a load left on or an overload.",
                        component.reading(),
                        100 * Math.abs(shift.value()) / signal);
            }
            SensorPlausibility.checkNewZero(component, shifts(old, loading, i), signal, findings);
            after.add(old.withZero(shift.plus(old.zero().value())));
        }
        return after;
    }

    /** With the new readings' scatter alone. The engine adds the errors of the earlier calibration. */
    private static Estimate shift(Response old, Loading loading, int channel) {
        Estimate mean = Estimate.meanOf(shifts(old, loading, channel));
        if (mean.uncertainty() != null) {
            return mean;
        }
        return loading.noise(channel)
                .map(noise -> noise.plus(mean.value()))
                .orElseGet(
                        () -> old.scatter() == null ? mean : Estimate.of(mean.value(), old.scatter(), old.freedom()));
    }

    private static double[] shifts(Response old, Loading loading, int channel) {
        return IntStream.range(0, loading.size())
                .mapToDouble(point -> loading.readings()[channel][point] - old.readingAt(loading, point))
                .toArray();
    }

    private static void requireUnit(String column, Unit calibrated, Evidence<?> evidence) {
        Unit unit = Component.unitOf(column, evidence).orElse(calibrated);
        if (unit.dimension() != calibrated.dimension()) {
            throw Refusal.of(
                    "Here %s is a %s, but in the earlier calibration it %s. Write the same sort of unit in both.",
                    column,
                    unit.dimension(),
                    calibrated.dimension() == Dimension.NUMBER ? "has no unit" : "is a " + calibrated.dimension());
        }
    }
}
