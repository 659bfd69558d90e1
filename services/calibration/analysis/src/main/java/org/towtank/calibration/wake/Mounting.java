package org.towtank.calibration.wake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Probe;
import org.towtank.calibration.head.Reading;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Spelling;
import org.towtank.numerics.Refusal;

/** Where in the disc a reading was taken. */
final class Mounting {
    private final Map<String, CalibratedProbe> probes;
    private final Map<String, Settings> stated = new HashMap<>();

    /** @param calibrated the ids of the calibration's probes, fitted or not */
    Mounting(Settings campaign, Map<String, CalibratedProbe> probes, List<String> calibrated) {
        this.probes = probes;
        for (Settings probe : campaign.list("probes")) {
            String id = probe.text("id");
            if (!calibrated.contains(id)) {
                throw new KeyRefusal(
                        probe.path() + ".id",
                        "\"" + id + "\" is not in the calibration. " + Spelling.suggest(id, calibrated));
            }
            if (stated.put(id, probe) != null) {
                throw new KeyRefusal(probe.path() + ".id", "\"" + id + "\" is listed twice. Remove one.");
            }
        }
    }

    /** The probe's own column, or else the point's {@code theta} plus the probe's offset; rad. */
    OptionalDouble theta(Reading reading) {
        if (!reading.prefix().isEmpty() && reading.own("theta").isPresent()) {
            return reading.own("theta");
        }
        double offset = Math.toRadians(key(reading.probe(), "offset").orElse(0));
        return reading.point().optional("theta").stream()
                .map(theta -> theta + offset)
                .findFirst();
    }

    /** The probe's column, or else the survey's key for the probe, or else the calibration's. */
    OptionalDouble radius(Reading reading) {
        if (reading.own("radius").isPresent()) {
            return reading.own("radius");
        }
        if (reading.point().has("radius")) {
            return reading.point().optional("radius");
        }
        OptionalDouble restated = key(reading.probe(), "radius");
        CalibratedProbe calibrated = probes.get(reading.probe());
        Double radius = calibrated == null ? null : calibrated.probe().radius();
        return restated.isPresent() || radius == null ? restated : OptionalDouble.of(radius);
    }

    /** Probes that were read at once can't be at one place, nor can two rakes be at one angle. */
    void requireApart(List<Reading> readings) {
        for (int i = 1; i < readings.size(); i++) {
            Reading a = readings.get(i - 1);
            Reading b = readings.get(i);
            if (!a.id().equals(b.id()) || !probes.containsKey(a.probe()) || !probes.containsKey(b.probe())) {
                continue;
            }
            if (theta(a).isPresent() && theta(a).equals(theta(b))) {
                if (probe(a).theta0() != probe(b).theta0()
                        && key(b.probe(), "offset").isEmpty()) {
                    throw Refusal.of(
                            "Point %s has one theta for probes %s and %s, which were calibrated on different rakes. Give each probe's \"offset\" from theta under \"probes\".",
                            a.id(), a.probe(), b.probe());
                }
                if (radius(a).isPresent() && radius(a).equals(radius(b))) {
                    throw Refusal.of(
                            "Point %s puts probes %s and %s at one place. Give each its \"radius\" under \"probes\".",
                            a.id(), a.probe(), b.probe());
                }
            }
        }
    }

    private Probe probe(Reading reading) {
        return Objects.requireNonNull(probes.get(reading.probe())).probe();
    }

    private OptionalDouble key(String probe, String name) {
        Settings keys = stated.get(probe);
        return keys == null ? OptionalDouble.empty() : keys.optionalNumber(name);
    }
}
