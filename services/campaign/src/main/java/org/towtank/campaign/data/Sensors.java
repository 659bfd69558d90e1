package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.Map;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/**
 * Turns stored numbers into SI values, through the campaign's {@code sensors} where they are readings.
 *
 * @param calibrations the results of the campaigns that the sensors name, by campaign id
 */
public record Sensors(Settings campaign, Map<String, Result> calibrations) {

    /** @param stored all of the recording's columns, since a balance's component depends on the others */
    double[] toSi(Binding.Column column, Binding binding, double[][] stored) {
        double[] numbers = stored[column.index()];
        if (!column.isReading()) {
            return Arrays.stream(numbers).map(column.unit()::toSi).toArray();
        }
        Settings sensor = sensorOf(column);
        if (sensor.has("calibration")) {
            throw Refusal.of("%s: calibrations cannot be applied", sensor.path());
        }
        double gain = sensor.number("gain");
        double zero = sensor.optionalNumber("zero").orElse(0);
        double toSensorUnit =
                sensor.optionalText("unit").map(unit -> factor(column, unit)).orElse(1.0);
        Unit measured = column.quantity().unit();
        return Arrays.stream(numbers)
                .map(reading -> measured.toSi(gain * (reading * toSensorUnit - zero)))
                .toArray();
    }

    /** Whether a gain applies to the numbers as they stand, so that all files must have them in one unit. */
    public boolean dependsOnUnit(Binding.Column column) {
        return column.isReading()
                && sensorOf(column).has("gain")
                && !sensorOf(column).has("unit");
    }

    private Settings sensorOf(Binding.Column column) {
        return campaign.at("sensors").member(column.quantity().name());
    }

    private static double factor(Binding.Column column, String sensorUnit) {
        if (column.channel().getUnit().isEmpty()) {
            return 1;
        }
        return Units.parse(sensorUnit, column.unit().dimension())
                .filter(unit -> unit.dimension() == column.unit().dimension())
                .map(unit -> column.unit().factor() / unit.factor())
                .orElseThrow(() -> Refusal.of(
                        "column \"%s\" is in %s, but its sensor's gain is per %s. Correct one of them.",
                        column.channel().getName(), column.channel().getUnit(), sensorUnit));
    }
}
