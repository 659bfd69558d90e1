package org.towtank.campaign.analysis;

import java.util.List;

/**
 * A name under a campaign's {@code inputs}: another campaign whose result an analysis concludes from.
 *
 * @param kinds those that the other campaign may have
 */
public record InputSlot(String name, String description, List<String> kinds, boolean isRequired) {
    public static InputSlot of(String name, String description, String... kinds) {
        return new InputSlot(name, description, List.of(kinds), false);
    }

    public InputSlot required() {
        return new InputSlot(name, description, kinds, true);
    }
}
