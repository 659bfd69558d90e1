package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.towtank.calibration.Reports;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.WarningCode;

/** Flags the spikes in the table {@code points}, and warns of them. */
final class SpikeReport {
    private SpikeReport() {}

    static void write(List<Spikes.Spike> spikes, Findings findings) {
        List<String> named = new ArrayList<>();
        for (Spikes.Spike spike : spikes) {
            Station station = spike.station();
            ResultTable.Row row = findings.table("points").rows().get(station.row());
            row.with("outlier", true).with("suspect", true);
            named.add(String.format(
                    Locale.ROOT,
                    "%s of probe %s (r = %.4g m, θ = %.0f°: %s is %.3f for %.3f)",
                    station.point(),
                    row.text("probe"),
                    station.radius(),
                    Math.toDegrees(station.theta()),
                    spike.component().key(),
                    spike.component().of(station.flow()),
                    spike.expected()));
        }
        if (!named.isEmpty()) {
            findings.warn(
                    WarningCode.OUTLIER,
                    "Neither its circle nor the next radii explain %s. Such points stay in the results until you correct them or leave them out.",
                    Reports.listed(named));
        }
    }
}
