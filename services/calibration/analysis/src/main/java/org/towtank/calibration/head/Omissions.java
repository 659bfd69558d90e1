package org.towtank.calibration.head;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.keys.Spelling;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.Refusal;

/** What could not be used, gathered into one warning per probe and reason. */
public final class Omissions {
    private static final int MOST_REASONS = 4;

    private final Map<Cause, List<String>> points = new LinkedHashMap<>();
    private final List<Warning> probes = new ArrayList<>();

    private record Cause(String probe, String reason) {}

    public void point(Reading reading, String reason) {
        points.computeIfAbsent(new Cause(reading.probe(), reason), first -> new ArrayList<>())
                .add(reading.id());
    }

    public void probe(WarningCode code, String probe, String reason) {
        var warning = code.saying("Probe %s is left out: %s", probe, reason);
        if (!probes.contains(warning)) {
            probes.add(warning);
        }
    }

    public void deadPort(String probe, int port) {
        probe(
                WarningCodes.DEAD_PORT,
                probe,
                DeadPorts.reason(port) + ". Check its tube, its transducer and its column.");
    }

    /** @param where the list that lacks it, for the message */
    public void unknownProbe(Reading reading, List<String> known, String where) {
        if (reading.probe().isEmpty()) {
            point(reading, "no probe is named");
        } else {
            probe(
                    WarningCodes.UNKNOWN_PROBE,
                    reading.probe(),
                    "it is not in " + where + ". " + Spelling.suggest(reading.probe(), known));
        }
    }

    public void warn(Findings findings) {
        warnings().forEach(findings::warn);
    }

    /** For when nothing is left. */
    public Refusal refusal(String headline) {
        return new Refusal(headline + " "
                + String.join(
                        " ",
                        warnings().stream()
                                .limit(MOST_REASONS)
                                .map(Warning::message)
                                .toList()));
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        points.forEach((cause, ids) -> warnings.add(WarningCodes.POINTS_OMITTED.saying(
                "Left out%s because %s: %s.",
                cause.probe.isEmpty() ? "" : " for probe " + cause.probe, cause.reason, Reports.listed(ids))));
        warnings.addAll(probes);
        return warnings;
    }
}
