package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.DeadPorts;
import org.towtank.calibration.head.Omissions;
import org.towtank.calibration.head.Probe;
import org.towtank.calibration.head.Reading;
import org.towtank.calibration.head.Slips;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** Sorts a campaign's points by probe, and sets aside the points and probes that can't be fitted. */
final class Rakes {
    private final Settings campaign;
    private final Method method;
    private final Choices choices;
    private final Findings findings;
    private final Omissions omissions = new Omissions();
    private final Map<String, Warning> slips = new LinkedHashMap<>();

    Rakes(Settings campaign, Method method, Choices choices, Findings findings) {
        this.choices = choices;
        this.campaign = campaign;
        this.method = method;
        this.findings = findings;
    }

    /** Refuses an id that is listed twice. */
    static List<String> ids(Settings campaign) {
        List<String> ids = new ArrayList<>();
        for (Settings probe : campaign.list("probes")) {
            if (ids.contains(probe.text("id"))) {
                throw new KeyRefusal(
                        probe.path() + ".id",
                        "\"" + probe.text("id") + "\" is listed twice. Give each probe its own id.");
            }
            ids.add(probe.text("id"));
        }
        return ids;
    }

    /** @throws Refusal if no probe is left, unless a slip that is warned of explains it */
    List<ProbeData> usableProbes(List<Point> points) {
        List<String> ids = ids(campaign);
        Map<String, List<Reading>> byProbe = new LinkedHashMap<>();
        for (Reading reading : Reading.of(points, ids)) {
            if (ids.contains(reading.probe())) {
                byProbe.computeIfAbsent(reading.probe(), first -> new ArrayList<>())
                        .add(reading);
            } else {
                omissions.unknownProbe(reading, ids, "\"probes\"");
                list(reading, "the probe is not known");
            }
        }
        List<ProbeData> usable = new ArrayList<>();
        for (Settings keys : campaign.list("probes")) {
            List<Reading> readings = byProbe.getOrDefault(keys.text("id"), List.of());
            keys.optionalNumber("radius")
                    .ifPresent(metres -> Slips.ofRadius(metres).ifPresent(findings::warn));
            screened(probe(keys, readings), readings).ifPresent(usable::add);
        }
        if (usable.isEmpty() && slips.isEmpty()) {
            throw omissions.refusal("No probe can be calibrated.");
        }
        slips.values().forEach(findings::warn);
        omissions.warn(findings);
        return usable;
    }

    /** Adds each slip to its probe's row, for the surveys that use that probe. */
    void writeSlips() {
        for (ResultTable.Row row : findings.table("probes").rows()) {
            Warning slip = slips.get(row.text("probe"));
            if (slip != null) {
                row.with("slip", slip.message());
            }
        }
    }

    private static Probe probe(Settings keys, List<Reading> readings) {
        boolean hasSixth =
                readings.stream().anyMatch(reading -> reading.own("p6").isPresent());
        return new Probe(
                keys.text("id"),
                (int) keys.optionalNumber("holes").orElse(hasSixth ? 6 : 5),
                Math.toRadians(keys.optionalNumber("theta0").orElse(0)),
                keys.has("radius") ? keys.number("radius") : null);
    }

    private Optional<ProbeData> screened(Probe probe, List<Reading> readings) {
        Settings water = campaign.at("water");
        List<Observation> measured = new ArrayList<>();
        List<Observation> points = new ArrayList<>();
        for (Reading reading : readings) {
            try {
                var point = new Observation(
                        reading.id(), Attitude.of(reading.point(), probe), reading.ports(probe.holes(), water));
                measured.add(point);
                if (!point.ports().facesFlow()) {
                    throw new Refusal(Reading.NOT_FACING);
                }
                points.add(point);
            } catch (Refusal refusal) {
                omissions.point(reading, refusal.reason());
                list(reading, refusal.reason());
            }
        }
        Optional<Warning> slip =
                choices.hold("slip of " + probe.id(), () -> ProbePlausibility.of(probe.id(), measured));
        try {
            // Settings along one line leave a pair of sound ports still, so they are judged first.
            Coverage.requireSpread(measured);
            OptionalInt dead =
                    DeadPorts.onRig(measured.stream().map(Observation::ports).toList());
            if (dead.isPresent()) {
                slip.filter(any -> ProbePlausibility.isMiswired(measured))
                        .ifPresent(found -> slips.put(probe.id(), found));
                omissions.deadPort(probe.id(), dead.getAsInt());
                ProbeTables.writeUnfitted(probe, DeadPorts.reason(dead.getAsInt()), findings);
                return Optional.empty();
            }
            ProbeData data = ProbeData.of(probe, points, choices);
            method.requireSupported(data);
            slip.ifPresent(found -> slips.put(probe.id(), found));
            return Optional.of(data);
        } catch (Refusal refusal) {
            slip.ifPresent(found -> slips.put(probe.id(), found));
            omissions.probe(WarningCodes.PROBE_UNFITTED, probe.id(), refusal.reason());
            ProbeTables.writeUnfitted(probe, refusal.reason(), findings);
            return Optional.empty();
        }
    }

    private void list(Reading reading, String reason) {
        findings.table("omitted")
                .addRow()
                .with("point", reading.id())
                .with("probe", reading.probe())
                .with("reason", reason);
    }
}
