package org.towtank.campaign.data;

import java.util.List;
import java.util.OptionalDouble;
import org.towtank.campaign.keys.Spelling;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** A {@code sensor} campaign, known by its published result: the tables {@code channels} and {@code matrix}, b1 and b2. */
public record SensorCalibration(Result result, List<Channel> channels) {
    public static final String KIND = "sensor";
    private static final double STANDARD_GRAVITY = 9.80665;

    /**
     * The sensor, or one component of a balance. A unit that was never written is the pure number.
     *
     * @param zero the reading at no load
     * @param lowest with {@code highest}, the measuring range
     */
    public record Channel(String name, Unit loadUnit, Unit readingUnit, double zero, double lowest, double highest) {}

    public static SensorCalibration of(Result result) {
        if (!result.kind().equals(KIND)) {
            throw Refusal.of(
                    "the calibration \"%s\" is a %s campaign. Name one of the kind %s.",
                    result.name(), result.kind(), KIND);
        }
        return new SensorCalibration(
                result,
                result.rows("channels").stream()
                        .map(row -> new Channel(
                                row.text("channel"),
                                Units.parse(row.text("loadUnit")).orElseThrow(),
                                Units.parse(row.text("readingUnit")).orElseThrow(),
                                valueOr(result, row.text("channel"), row, "zero"),
                                row.number("lowest").orElseThrow(),
                                row.number("highest").orElseThrow()))
                        .toList());
    }

    public boolean isBalance() {
        return channels.size() > 1;
    }

    /** A single sensor answers to any name. */
    Channel channel(String name) {
        return channels.stream()
                .filter(channel -> !isBalance() || channel.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "the balance \"%s\" has no component %s. Name one with \"component\". %s",
                        result.name(),
                        name,
                        Spelling.suggest(
                                name, channels.stream().map(Channel::name).toList())));
    }

    /** A balance's load of one component per unit of one channel's reading. */
    double gain(Channel load, Channel reading) {
        ResultTable.Row entry = result.rows("matrix").stream()
                .filter(row -> row.text("load").equals(load.name())
                        && row.text("reading").equals(reading.name()))
                .findFirst()
                .orElseThrow();
        return load.equals(reading)
                ? valueOr(result, load.name(), entry, "gain")
                : entry.number("gain").orElseThrow();
    }

    /** A cell that is a value too is read as the value, since a result of 0.1.0 passes on only its values' errors. */
    private static double valueOr(Result result, String channel, ResultTable.Row row, String name) {
        Result.Value value = result.values()
                .getOrDefault(channel + "." + name, result.values().get(name));
        return value == null ? row.number(name).orElseThrow() : value.value();
    }

    /** Solves a single sensor's signal = b1·load + b2·load², on the branch that was calibrated. */
    double[] loads(double[] signals) {
        double b1 = coefficient("b1").orElseThrow();
        double b2 = coefficient("b2").orElse(0);
        Channel sensor = channels.get(0);
        double direction = Math.signum(b1 + b2 * (sensor.lowest() + sensor.highest()));
        double[] loads = new double[signals.length];
        for (int i = 0; i < loads.length; i++) {
            double discriminant = b1 * b1 + 4 * b2 * signals[i];
            if (discriminant < 0) {
                throw Refusal.of(
                        "the reading %.6g in row %d is one that no load gives on the curve of \"%s\". Check the column's unit, or calibrate over a wider range.",
                        signals[i] + sensor.zero(), i + 1, result.name());
            }
            double slope = direction * Math.sqrt(discriminant);
            // Of the root's two forms, the one that does not subtract near-equal numbers.
            loads[i] = slope * b1 > 0 ? 2 * signals[i] / (b1 + slope) : (slope - b1) / (2 * b2);
        }
        return loads;
    }

    /** The unit in which a channel's loads serve as a quantity. A mass hung on a force sensor counts by its weight. */
    Unit loadUnitAs(Channel channel, Quantity quantity) {
        Dimension calibrated = channel.loadUnit().dimension();
        Dimension wanted = quantity.unit().dimension();
        if (calibrated == Dimension.NUMBER || quantity.role() == Quantity.Role.ANY_DIMENSION) {
            return quantity.unit();
        }
        if (calibrated == Dimension.MASS && wanted == Dimension.FORCE) {
            return new Unit("kgf", wanted, STANDARD_GRAVITY, 0);
        }
        if (calibrated != wanted) {
            throw Refusal.of(
                    "\"%s\" was calibrated in %s, a unit of %s, but %s needs a unit of %s. Name another calibration.",
                    result.name(), channel.loadUnit().symbol(), calibrated, quantity.name(), wanted);
        }
        return channel.loadUnit();
    }

    private OptionalDouble coefficient(String name) {
        Result.Value value = result.values().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.value());
    }
}
