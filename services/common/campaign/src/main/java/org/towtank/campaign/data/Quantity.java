package org.towtank.campaign.data;

import java.util.List;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/**
 * Something that a kind reads from a column, or from an entry's key of the same name.
 *
 * @param unit what a number means if no unit is written
 * @param isPerProbe whether a run may hold it once for each probe, in columns such as {@code A1.p3}
 */
public record Quantity(
        String name, String description, Role role, Unit unit, List<String> synonyms, boolean isPerProbe) {

    public static final Quantity TIME =
            of("t", "time", Dimension.TIME.si()).alsoCalled("time", "timestamp", "Время", "时间");
    public static final Quantity SPEED = of("speed", "carriage speed", Dimension.SPEED.si())
            .alsoCalled("U", "U0", "V", "velocity", "carriage speed", "Скорость", "速度", "车速");

    /** The name of the label that says which probe a row is of. */
    public static final String PROBE = "probe";

    public enum Role {
        PLAIN,
        /** A force, moment or pressure, from which a zero record's mean is taken off. */
        LOAD,
        /** Text, such as a probe's id. */
        LABEL,
        /** Of whatever dimension its unit has, as a sensor's load and reading are. */
        ANY_DIMENSION
    }

    public static Quantity of(String name, String description, Unit unit) {
        return new Quantity(name, description, Role.PLAIN, unit, List.of(), false);
    }

    public static Quantity load(String name, String description, Dimension dimension) {
        return new Quantity(name, description, Role.LOAD, dimension.si(), List.of(), false);
    }

    public static Quantity label(String name, String description) {
        return new Quantity(name, description, Role.LABEL, Dimension.NUMBER.si(), List.of(), false);
    }

    public static Quantity anyDimension(String name, String description) {
        return new Quantity(name, description, Role.ANY_DIMENSION, Dimension.NUMBER.si(), List.of(), false);
    }

    public Quantity alsoCalled(String... names) {
        return new Quantity(name, description, role, unit, List.of(names), isPerProbe);
    }

    public Quantity perProbe() {
        return new Quantity(name, description, role, unit, synonyms, true);
    }

    /** Whether this is the quantity of that name, for any probe. */
    public boolean goesBy(String qualifiedName) {
        return qualifiedName.equals(name) || (isPerProbe && qualifiedName.endsWith("." + name));
    }

    /** Whether it follows what acts on the model or the sensor, as a load or a sensor's reading does and a trigger does not. */
    public boolean showsLoad() {
        return role == Role.LOAD || (role == Role.ANY_DIMENSION && (isPerProbe || name.contains(".")));
    }

    Quantity named(String qualifiedName) {
        return new Quantity(qualifiedName, description, role, unit, List.of(), false);
    }
}
