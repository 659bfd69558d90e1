package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.calibration.Reports;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.DeadPorts;
import org.towtank.calibration.head.Omissions;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Reading;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Refusal;

/** Reads each point through its probe's calibration. Every point gets a row, with its flow or with why it has none. */
final class Survey {
    private final Result calibration;
    private final Map<String, CalibratedProbe> probes;
    private final List<String> ids;
    private final Mounting mounting;
    private final Settings water;
    private final Omissions omissions = new Omissions();

    Survey(Settings campaign, Result calibration) {
        this.calibration = calibration;
        probes = CalibratedProbe.allOf(calibration);
        ids = calibration.rows("probes").stream().map(row -> row.text("probe")).toList();
        mounting = new Mounting(campaign, probes, ids);
        water = campaign.at("water");
    }

    /** Writes the table {@code points}, and returns those whose place in the disc is known. */
    List<Station> measure(List<Point> points, Findings findings) {
        List<Reading> readings = Reading.of(points, ids);
        mounting.requireApart(readings);
        Map<String, Integer> deadPorts = deadPorts(readings, findings);
        ResultTable table =
                findings.table("points").unit("deg", "theta", "alpha", "delta").unit("m", "radius");
        List<Station> stations = new ArrayList<>();
        List<String> outside = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (Reading reading : readings) {
            OptionalDouble theta = mounting.theta(reading);
            OptionalDouble radius = mounting.radius(reading);
            ResultTable.Row row = table.addRow().with("point", reading.id()).with("probe", reading.probe());
            radius.ifPresent(metres -> row.with("radius", metres));
            theta.ifPresent(radians -> row.with("theta", Math.rint(Math.toDegrees(radians) * 1e9) / 1e9));
            try {
                Flow flow = flow(reading, deadPorts.get(reading.probe()));
                write(flow, row);
                if (flow.isOutside()) {
                    outside.add(reading.prefix().isEmpty() ? reading.id() : reading.id() + " " + reading.probe());
                }
                if (theta.isPresent() && radius.orElse(-1) >= 0) {
                    stations.add(new Station(reading.id(), radius.getAsDouble(), theta.getAsDouble(), flow, false));
                } else {
                    unplaced.add(reading.id());
                }
            } catch (Refusal refusal) {
                row.with("suspect", true).with("reason", refusal.reason());
            }
        }
        if (stations.isEmpty() && unplaced.isEmpty()) {
            throw omissions.refusal("No point gives a velocity.");
        }
        omissions.warn(findings);
        warnOfPoorFits(readings.stream().map(Reading::probe).collect(Collectors.toSet()), findings);
        if (!outside.isEmpty()) {
            findings.warn(
                    "outside-calibration",
                    "Outside the calibrated region, and so extrapolated: %s. Calibrate to larger angles.",
                    Reports.listed(outside));
        }
        if (!stations.isEmpty() && !unplaced.isEmpty()) {
            findings.warn(
                    "unplaced-points",
                    "Not in the means, for want of a theta or of a radius of at least 0: %s.",
                    Reports.listed(unplaced));
        }
        return stations;
    }

    /** Whoever reads the survey may never open the calibration. */
    private void warnOfPoorFits(Set<String> used, Findings findings) {
        for (ResultTable.Row fit : calibration.rows("fits")) {
            double rms = fit.number("rms").orElseThrow();
            boolean isPoor = Stream.of(Characteristic.values())
                    .anyMatch(function -> function.key().equals(fit.text("function")) && rms > function.poor());
            if (isPoor && used.contains(fit.text("probe"))) {
                findings.warn(
                        "poor-fit",
                        "Probe %s: in the calibration, %s misses its points by %.2g rms. Mend that first.",
                        fit.text("probe"),
                        fit.text("function"),
                        rms);
            }
        }
    }

    private Flow flow(Reading reading, @Nullable Integer deadPort) {
        CalibratedProbe probe = probes.get(reading.probe());
        if (probe == null && ids.contains(reading.probe())) {
            omissions.probe(
                    "probe-unfitted",
                    reading.probe(),
                    "\"" + calibration.name() + "\" has no fit of it. Mend that first.");
            throw new Refusal("the probe has no fit");
        }
        if (probe == null) {
            omissions.unknownProbe(reading, ids, "the calibration \"" + calibration.name() + "\"");
            throw new Refusal("the probe is not known");
        }
        if (deadPort != null) {
            omissions.deadPort(reading.probe(), deadPort);
            throw new Refusal(DeadPorts.reason(deadPort));
        }
        try {
            return Flow.of(reading.ports(probe.probe().holes(), water), probe);
        } catch (Refusal refusal) {
            omissions.point(reading, refusal.reason());
            throw refusal;
        }
    }

    private Map<String, Integer> deadPorts(List<Reading> readings, Findings findings) {
        Map<String, List<Ports>> byProbe = new LinkedHashMap<>();
        for (Reading reading : readings) {
            CalibratedProbe probe = probes.get(reading.probe());
            try {
                if (probe != null) {
                    Ports ports = reading.ports(probe.probe().holes(), water);
                    byProbe.computeIfAbsent(reading.probe(), first -> new ArrayList<>())
                            .add(ports);
                }
            } catch (Refusal incomplete) {
                // The point's own row will say so.
            }
        }
        Map<String, Integer> dead = new HashMap<>();
        byProbe.forEach((probe, ports) -> {
            DeadPorts.inWake(ports).ifPresent(port -> dead.put(probe, port));
            DeadPorts.warnOfFrozen(probe, ports, findings);
        });
        return dead;
    }

    private static void write(Flow flow, ResultTable.Row row) {
        for (FlowComponent component : FlowComponent.values()) {
            row.with(component.key(), component.of(flow));
        }
        row.with("alpha", flow.alpha())
                .with("delta", flow.delta())
                .with("v", flow.v())
                .with("outside", flow.isOutside())
                .with("suspect", flow.isOutside());
    }
}
