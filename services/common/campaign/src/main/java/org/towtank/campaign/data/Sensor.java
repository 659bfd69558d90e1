package org.towtank.campaign.data;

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

    /** A column such as {@code A1.p3} without keys of its own takes those of {@code p3}. */
    static Sensor of(Settings campaign, String column) {
        Settings sensors = campaign.at("sensors");
        boolean hasOwn = !sensors.member(column).node().isMissingNode();
        return new Sensor(column, sensors.member(hasOwn ? column : column.substring(column.lastIndexOf('.') + 1)));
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
        boolean onlyRange = keys.names().size() == 1 && keys.has("range");
        if ((keys.has("gain") == keys.has("calibration") && !onlyRange)
                || keys.optionalNumber("gain").orElse(1) == 0) {
            throw new KeyRefusal(
                    keys.path(), keys.node() + " is not a sensor. Give either a gain other than 0 or a calibration.");
        }
        if (keys.has("component") && !keys.has("calibration")) {
            throw new KeyRefusal(keys.path() + ".component", "belongs to a balance's calibration. Remove it.");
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
