package org.towtank.calibration.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.SensorCalibration;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Estimate;

/** A calibration's published form, which {@link SensorCalibration} applies in other campaigns. */
final class SensorTables {
    private SensorTables() {}

    static void write(List<Response> responses, Findings findings) {
        findings.passOn("channels");
        findings.passOn("matrix");
        for (Response response : responses) {
            findings.table("channels")
                    .addRow()
                    .with("channel", response.component().name())
                    .with("zero", response.zero())
                    .with("residual", response.scatter())
                    .with("residualDof", response.scatter() == null ? null : Double.valueOf(response.freedom()))
                    .with("readingUnit", response.readingUnit().symbol())
                    .with("lowest", response.lowest())
                    .with("highest", response.highest())
                    .with("loadUnit", response.loadUnit().symbol());
        }
        if (responses.size() == 1) {
            writeSensor(responses.get(0), findings);
        } else {
            writeBalance(responses, findings);
        }
    }

    /** Without the errors that the engine carries from the calibration. */
    static List<Response> read(SensorCalibration calibration) {
        Result result = calibration.result();
        List<Response> responses = new ArrayList<>();
        for (SensorCalibration.Channel channel : calibration.channels()) {
            ResultTable.Row row = result.rows("channels").get(responses.size());
            Estimate curvature = values(result, "b2").stream().findFirst().orElse(null);
            responses.add(new Response(
                    new Component(channel.name()),
                    channel.loadUnit(),
                    channel.readingUnit(),
                    Estimate.exact(channel.zero()),
                    calibration.isBalance() ? matrix(result, "reading", channel, "sensitivity") : values(result, "b1"),
                    calibration.isBalance() ? matrix(result, "load", channel, "gain") : values(result, "gain"),
                    curvature,
                    cell(row, "residual"),
                    row.number("residualDof").orElse(Double.POSITIVE_INFINITY),
                    channel.lowest(),
                    channel.highest()));
        }
        return responses;
    }

    private static void writeSensor(Response sensor, Findings findings) {
        String load = sensor.loadUnit().symbol();
        String reading = sensor.readingUnit().symbol();
        findings.value("b0", sensor.zero(), reading);
        findings.value("b1", sensor.sensitivities().get(0), per(reading, load, ""));
        if (sensor.curvature() == null) {
            findings.value("gain", sensor.gains().get(0), per(load, reading, ""));
        } else {
            findings.value("b2", sensor.curvature(), per(reading, load, "²"));
        }
        findings.value("zero", sensor.zero(), reading);
        if (sensor.scatter() != null) {
            findings.figure("residual", sensor.scatter(), reading);
        }
    }

    private static void writeBalance(List<Response> responses, Findings findings) {
        for (int i = 0; i < responses.size(); i++) {
            Response loaded = responses.get(i);
            String load = loaded.loadUnit().symbol();
            String own = loaded.readingUnit().symbol();
            findings.value(loaded.component().qualified("gain"), loaded.gains().get(i), per(load, own, ""));
            findings.value(loaded.component().qualified("zero"), loaded.zero(), own);
            for (int j = 0; j < responses.size(); j++) {
                Response channel = responses.get(j);
                findings.table("matrix")
                        .unit("%", "crossTalk")
                        .addRow()
                        .with("load", loaded.component().name())
                        .with("reading", channel.component().name())
                        .with("gain", loaded.gains().get(j))
                        .with("gainUnit", per(load, channel.readingUnit().symbol(), ""))
                        .with("sensitivity", channel.sensitivities().get(i))
                        .with("crossTalk", 100 * swing(channel, i, loaded) / swing(channel, j, channel));
            }
        }
    }

    /** How far a channel's reading moves over one component's range. */
    private static double swing(Response channel, int index, Response loaded) {
        return channel.sensitivities().get(index).value() * (loaded.highest() - loaded.lowest());
    }

    private static String per(String above, String below, String power) {
        return below.equals("1") ? above : grouped(above) + "/" + grouped(below) + power;
    }

    private static String grouped(String unit) {
        return unit.contains("/") || unit.contains("·") ? "(" + unit + ")" : unit;
    }

    private static List<Estimate> values(Result result, String name) {
        Result.Value value = result.values().get(name);
        return value == null ? List.of() : List.of(Estimate.exact(value.value()));
    }

    private static List<Estimate> matrix(Result result, String side, SensorCalibration.Channel channel, String column) {
        return result.rows("matrix").stream()
                .filter(row -> row.text(side).equals(channel.name()))
                .map(row -> estimate(result, row, column))
                .toList();
    }

    /** A result of 0.1.0 passes on no cell's error. */
    private static Estimate estimate(Result result, ResultTable.Row row, String column) {
        double value = row.number(column).orElseThrow();
        return result.sharedVersion() > 0
                ? Estimate.exact(value)
                : new Estimate(value, cell(row, column + ResultTable.UNCERTAINTY));
    }

    private static @Nullable Double cell(ResultTable.Row row, String column) {
        OptionalDouble number = row.number(column);
        return number.isPresent() ? number.getAsDouble() : null;
    }
}
