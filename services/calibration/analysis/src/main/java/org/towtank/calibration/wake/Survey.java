package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.DeadPorts;
import org.towtank.calibration.head.Omissions;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Reading;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** Reads each point through its probe's calibration. Every point gets a row, with its flow or with why it has none. */
final class Survey {
    private final Settings campaign;
    private final Result calibration;
    private final Map<String, CalibratedProbe> probes;
    private final List<String> ids;
    private final Mounting mounting;
    private final Choices choices;
    private final Omissions omissions = new Omissions();

    Survey(Settings campaign, Result calibration, Choices choices) {
        this.choices = choices;
        this.campaign = campaign;
        this.calibration = calibration;
        probes = CalibratedProbe.allOf(calibration);
        ids = calibration.rows("probes").stream().map(row -> row.text("probe")).toList();
        mounting = new Mounting(campaign, probes, ids);
    }

    Map<String, CalibratedProbe> probes() {
        return probes;
    }

    /** Writes the table {@code points}, and returns those whose place in the disc is known. */
    List<Station> measure(List<Point> points, Findings findings) {
        List<Reading> readings = Reading.of(points, ids);
        List<Station> placed = new ArrayList<>();
        List<Integer> rows = choices.hold("readings in the disc", () -> {
            placed.addAll(checkAndReport(readings, findings));
            return placed.stream().map(Station::row).toList();
        });
        return choices.areHeld()
                ? rows.stream()
                        .map(row -> station(row, readings.get(row), flow(readings.get(row), null)))
                        .toList()
                : placed;
    }

    private Station station(int row, Reading reading, Flow flow) {
        return new Station(
                row,
                reading.id(),
                mounting.radius(reading).orElseThrow(),
                mounting.theta(reading).orElseThrow(),
                flow);
    }

    private List<Station> checkAndReport(List<Reading> readings, Findings findings) {
        mounting.requireApart(readings);
        Map<String, List<Ports>> pressures = pressures(readings);
        Map<String, Integer> deadPorts = deadPorts(pressures, findings);
        ResultTable table =
                findings.table("points").unit("deg", "theta", "alpha", "delta").unit("m", "radius");
        List<Station> stations = new ArrayList<>();
        List<String> outside = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        Map<String, List<Flow>> flows = new LinkedHashMap<>();
        for (Reading reading : readings) {
            OptionalDouble theta = mounting.theta(reading);
            OptionalDouble radius = mounting.radius(reading);
            ResultTable.Row row = table.addRow().with("point", reading.id()).with("probe", reading.probe());
            radius.ifPresent(metres -> row.with("radius", metres));
            theta.ifPresent(radians -> row.with("theta", Math.rint(Math.toDegrees(radians) * 1e9) / 1e9));
            try {
                Flow flow = flow(reading, deadPorts.get(reading.probe()));
                write(flow, row);
                flows.computeIfAbsent(reading.probe(), first -> new ArrayList<>())
                        .add(flow);
                if (flow.isOutside()) {
                    outside.add(reading.prefix().isEmpty() ? reading.id() : reading.id() + " " + reading.probe());
                }
                if (theta.isPresent() && radius.orElse(-1) >= 0) {
                    stations.add(station(table.rows().size() - 1, reading, flow));
                } else {
                    unplaced.add(reading.id());
                }
            } catch (Refusal refusal) {
                row.with("suspect", true).with("reason", refusal.reason());
            }
        }
        boolean isMiswired = WakePlausibility.checkLosses(pressures, deadPorts.keySet(), flows, findings);
        if (flows.isEmpty() && !isMiswired) {
            throw omissions.refusal("No point gives a velocity.");
        }
        WakePlausibility.checkFlows(flows, findings);
        WakePlausibility.checkPlaces(campaign, statedAngles(readings), stations, findings);
        omissions.warn(findings);
        CalibrationDoubts.repeat(
                calibration, readings.stream().map(Reading::probe).collect(Collectors.toSet()), findings);
        if (!outside.isEmpty()) {
            findings.warn(
                    WarningCodes.OUTSIDE_CALIBRATION,
                    "Outside the calibrated region, and so extrapolated: %s. Calibrate to larger angles.",
                    Reports.listed(outside));
        }
        if (!stations.isEmpty() && !unplaced.isEmpty()) {
            findings.warn(
                    WarningCodes.UNPLACED_POINTS,
                    "Not in the means, for want of a theta or of a radius of at least 0: %s.",
                    Reports.listed(unplaced));
        }
        return stations;
    }

    /** As the columns have them, without the probes' offsets; deg. */
    private static double[] statedAngles(List<Reading> readings) {
        return readings.stream()
                .map(reading -> reading.own("theta").isPresent()
                        ? reading.own("theta")
                        : reading.point().optional("theta"))
                .flatMapToDouble(OptionalDouble::stream)
                .map(Math::toDegrees)
                .toArray();
    }

    private Flow flow(Reading reading, @Nullable Integer deadPort) {
        CalibratedProbe probe = probes.get(reading.probe());
        if (probe == null && ids.contains(reading.probe())) {
            omissions.probe(
                    WarningCodes.PROBE_UNFITTED,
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
            return Flow.of(reading.ports(probe.probe().holes(), campaign.at("water")), probe);
        } catch (Refusal refusal) {
            omissions.point(reading, refusal.reason());
            throw refusal;
        }
    }

    /** By probe, of the readings that are whole. */
    private Map<String, List<Ports>> pressures(List<Reading> readings) {
        Map<String, List<Ports>> byProbe = new LinkedHashMap<>();
        for (Reading reading : readings) {
            CalibratedProbe probe = probes.get(reading.probe());
            try {
                if (probe != null) {
                    Ports ports = reading.ports(probe.probe().holes(), campaign.at("water"));
                    byProbe.computeIfAbsent(reading.probe(), first -> new ArrayList<>())
                            .add(ports);
                }
            } catch (Refusal incomplete) {
                // The point's own row will say so.
            }
        }
        return byProbe;
    }

    private static Map<String, Integer> deadPorts(Map<String, List<Ports>> byProbe, Findings findings) {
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
                .with("outlier", false)
                .with("suspect", flow.isOutside());
    }
}
