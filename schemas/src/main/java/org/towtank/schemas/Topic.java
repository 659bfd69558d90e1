package org.towtank.schemas;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The topics that each tank has, named {@code towtank.<tank>.<topic>}. */
public enum Topic {
    /** Sample blocks; kept for good. */
    SAMPLES,
    /** Everything else that happens to a campaign, in one order; kept for good. */
    JOURNAL,
    /** Results; kept for good. */
    RESULTS,
    /** Commands to the gateway. */
    COMMANDS,
    /** The gateway's heartbeats and its answers to commands. */
    STATUS,
    /** The services' cache of reduced runs. */
    REDUCTIONS;

    private static final String TANK_ID = "[a-z0-9][a-z0-9_-]{0,62}";
    private static final Pattern NAME = Pattern.compile("towtank\\.(" + TANK_ID + ")\\.([a-z]+)");

    public String of(String tank) {
        return "towtank." + checkedTank(tank) + "." + suffix();
    }

    /** The tank that owns a topic of this sort. A record's tank is always its topic's. */
    public Optional<String> tankOf(String topicName) {
        Matcher name = NAME.matcher(topicName);
        return name.matches() && name.group(2).equals(suffix()) ? Optional.of(name.group(1)) : Optional.empty();
    }

    /** Returns the id, or throws {@link IllegalArgumentException} with a message for the user. */
    public static String checkedTank(String tank) {
        if (!tank.matches(TANK_ID)) {
            throw new IllegalArgumentException("\"" + tank
                    + "\" cannot be a tank's id. Use up to 63 lower-case Latin letters, digits, '-' and '_'.");
        }
        return tank;
    }

    private String suffix() {
        return name().toLowerCase(Locale.ROOT);
    }
}
