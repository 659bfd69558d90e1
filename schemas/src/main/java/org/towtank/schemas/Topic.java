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

    private static final Pattern NAME = Pattern.compile("towtank\\.(" + TankId.FORM + ")\\.([a-z]+)");

    /** @throws IllegalArgumentException if no tank may have this id */
    public String of(TankId tank) {
        return "towtank." + tank.checked() + "." + suffix();
    }

    /** The tank that owns a topic of this sort. A record's tank is always its topic's. */
    public Optional<TankId> ownerOf(String topicName) {
        Matcher name = NAME.matcher(topicName);
        return name.matches() && name.group(2).equals(suffix())
                ? Optional.of(new TankId(name.group(1)))
                : Optional.empty();
    }

    public String of(String tank) {
        return of(new TankId(tank));
    }

    public Optional<String> tankOf(String topicName) {
        return ownerOf(topicName).map(TankId::value);
    }

    public static String checkedTank(String tank) {
        return new TankId(tank).checked().value();
    }

    private String suffix() {
        return name().toLowerCase(Locale.ROOT);
    }
}
