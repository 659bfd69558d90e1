package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.FitErrors;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/**
 * The errors that the probes' calibration found in itself: its fit, its error of form and its misalignment. Those that
 * it declares or inherits are not here, as the engine carries them through its coefficients.
 */
final class CalibrationErrors {
    private final Map<String, FitErrors> fits = new LinkedHashMap<>();
    private final Map<String, ErrorSource> noises = new HashMap<>();

    /** Heads of one make share their error of form, so it is one error. */
    private final ErrorSource form;

    private final Estimate deltaZ;
    private final Estimate deltaY;

    /** By circle, in the order of its stations. */
    private final List<List<Use>> uses;

    /** @param slopes as {@link Flow#slopes} gives them */
    private record Use(String probe, FitErrors.Place place, Map<FlowComponent, double[]> slopes) {}

    CalibrationErrors(Result calibration, Map<String, CalibratedProbe> probes, List<Circle> circles) {
        circles.stream()
                .flatMap(circle -> circle.stations().stream())
                .map(station -> station.flow().probe())
                .distinct()
                .forEach(id -> {
                    var fit = new FitErrors(Objects.requireNonNull(probes.get(id)), calibration);
                    fits.put(id, fit);
                    noises.put(id, source(calibration, "fit", id, fit.degreesOfFreedom()));
                });
        form = source(calibration, "error of form", "", Double.POSITIVE_INFINITY);
        deltaZ = misalignment(calibration, "deltaZ");
        deltaY = misalignment(calibration, "deltaY");
        uses = circles.stream()
                .map(circle -> circle.stations().stream()
                        .map(station -> use(station.flow()))
                        .toList())
                .toList();
    }

    /** @param shares by the index of a circle: those of its stations in a sum of one component */
    Estimate of(FlowComponent component, Map<Integer, double[]> shares) {
        Map<String, FitErrors.Sum> sums = new LinkedHashMap<>();
        shares.forEach((circle, ofStations) -> {
            for (int i = 0; i < ofStations.length; i++) {
                Use use = uses.get(circle).get(i);
                sums.computeIfAbsent(use.probe, id -> fit(id).new Sum())
                        .add(use.place, ofStations[i], Objects.requireNonNull(use.slopes.get(component)));
            }
        });
        List<Estimate.Part> parts = new ArrayList<>();
        double ofForm = 0;
        double[] perDegree = new double[2];
        for (Map.Entry<String, FitErrors.Sum> sum : sums.entrySet()) {
            FitErrors.Effect effect = sum.getValue().effect();
            parts.add(new Estimate.Part(Objects.requireNonNull(noises.get(sum.getKey())), effect.noise()));
            ofForm += effect.form();
            perDegree[0] += effect.perDeltaZ();
            perDegree[1] += effect.perDeltaY();
        }
        parts.add(new Estimate.Part(form, new double[] {ofForm}));
        return Estimate.of(0, parts).plus(Estimate.combined(0, perDegree, List.of(deltaZ, deltaY)));
    }

    private Use use(Flow flow) {
        return new Use(
                flow.probe(),
                fit(flow.probe()).at(flow.ports().kAlpha(), flow.ports().kDelta()),
                Stream.of(FlowComponent.values()).collect(Collectors.toMap(component -> component, flow::slopes)));
    }

    private FitErrors fit(String probe) {
        return Objects.requireNonNull(fits.get(probe));
    }

    /** A result of 0.1.0 lists no sources, and the whole of its uncertainty is its own. */
    private static Estimate misalignment(Result calibration, String name) {
        Result.Value angle = calibration.values().get(name);
        if (angle == null || angle.uncertainty() == null) {
            return Estimate.exact(0);
        }
        if (calibration.sharedVersion() == 0) {
            return Estimate.of(
                    0, source(calibration, "misalignment", name, Double.POSITIVE_INFINITY), angle.uncertainty());
        }
        return Estimate.of(
                0,
                calibration.sources().stream()
                        .filter(source -> source.id().startsWith(calibration.id() + "/"))
                        .map(source -> new Estimate.Part(
                                source(
                                        calibration,
                                        "misalignment",
                                        source.id(),
                                        Objects.requireNonNullElse(source.dof(), Double.POSITIVE_INFINITY)),
                                source.moves().stream()
                                        .mapToDouble(move -> move.getOrDefault(name, 0.0))
                                        .toArray()))
                        .toList());
    }

    /** Its id is the same in every survey that names this result, so that a comparison finds what they share. */
    private static ErrorSource source(Result calibration, String name, String part, double degreesOfFreedom) {
        return new ErrorSource(
                String.join("/", calibration.id(), name, part), calibration.name() + ": " + name, degreesOfFreedom);
    }
}
