package org.towtank.campaign.data;

import java.util.List;
import java.util.Optional;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** What the {@code sensors} key says of one column, which may be nothing. */
record Sensor(String column, Settings keys) {
    private static final String DELAY = "delay";

    /** A column such as {@code A1.p3} without keys of its own, or with only a delay, takes those of {@code p3}. */
    static Sensor of(Settings campaign, String column) {
        Settings own = campaign.at("sensors").member(column);
        boolean hasOwn = !own.node().isMissingNode() && !own.names().equals(List.of(DELAY));
        return new Sensor(column, hasOwn ? own : shared(campaign, column));
    }

    /** How long the column lags the others, s. */
    static double delay(Settings campaign, String column) {
        return campaign.at("sensors")
                .member(column)
                .optionalNumber(DELAY)
                .orElseGet(() -> shared(campaign, column).optionalNumber(DELAY).orElse(0));
    }

    private static Settings shared(Settings campaign, String column) {
        return campaign.at("sensors").member(column.substring(column.lastIndexOf('.') + 1));
    }

    boolean converts() {
        return keys.has("gain") || keys.has("calibration");
    }

    Optional<InputReference> calibration() {
        return keys.has("calibration")
                ? Optional.of(
                        InputReference.ofCalibration(keys.at("calibration").node()))
                : Optional.empty();
    }

    String component() {
        return keys.optionalText("component").orElse(column);
    }

    void check() {
        boolean needsNoGain = !keys.names().isEmpty() && List.of("range", DELAY).containsAll(keys.names());
        if ((keys.has("gain") == keys.has("calibration") && !needsNoGain)
                || keys.optionalNumber("gain").orElse(1) == 0) {
            throw new KeyRefusal(
                    keys.path(), keys.node() + " is not a sensor. Give either a gain other than 0 or a calibration.");
        }
        if (keys.has("component") && !keys.has("calibration")) {
            throw new KeyRefusal(keys.path() + ".component", "belongs to a balance's calibration. Remove it.");
        }
        if (keys.has(DELAY) && column.equals(Quantity.TIME.name())) {
            throw new KeyRefusal(keys.path() + ".delay", "time itself has none. Give it to the channels that lag.");
        }
        double[] range = keys.numbers("range");
        if (range.length > 0 && range[0] >= range[1]) {
            throw new KeyRefusal(
                    keys.path() + ".range", keys.at("range").node() + " is empty. Give the lowest value first.");
        }
        if (keys.has("unit") && Units.parse(keys.text("unit")).isEmpty()) {
            throw new KeyRefusal(
                    keys.path() + ".unit",
                    keys.at("unit").node() + " is not a known unit. Give the reading's, such as V, mV or Hz.");
        }
    }

    /** The unit that the keys {@code gain} and {@code zero} refer to. */
    Unit unitOfKeys(Binding.Column stored) {
        Dimension written = stored.unit().dimension();
        return keys.optionalText("unit")
                .map(text -> Units.parse(text, written)
                        .filter(unit -> written == Dimension.NUMBER || unit.dimension() == written)
                        .orElseThrow(() -> Refusal.of(
                                "column \"%s\" is in %s, but its sensor's unit is %s. Correct one of them.",
                                stored.channel().getName(), stored.unit().symbol(), text)))
                .orElse(stored.unit());
    }

    /** What turns a stored number into {@link #unitOfKeys}. A column without a unit is taken to be in that one. */
    double toUnitOfKeys(Binding.Column stored) {
        return stored.unit().dimension() == Dimension.NUMBER
                ? 1
                : stored.unit().factor() / unitOfKeys(stored).factor();
    }
}
