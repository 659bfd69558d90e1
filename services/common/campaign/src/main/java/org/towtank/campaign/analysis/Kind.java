package org.towtank.campaign.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Key;

/**
 * What a campaign file of one kind may say, beyond what all kinds share.
 *
 * @param title a few words for lists and forms
 * @param keys top-level keys such as {@code model}; the {@code options} group is what a replay may change
 * @param entryKeys keys of a run or point set other than its quantities
 * @param quantities the columns it reads, apart from time
 * @param inputs the other campaigns that it may rest on
 */
public record Kind(
        String name,
        String title,
        List<Key> keys,
        List<Key> entryKeys,
        List<Quantity> quantities,
        List<InputSlot> inputs) {
    /** A kind that takes no inputs. */
    public Kind(String name, String title, List<Key> keys, List<Key> entryKeys, List<Quantity> quantities) {
        this(name, title, keys, entryKeys, quantities, List.of());
    }

    /** Whether a campaign can do without points and runs of its own: it has no use for any, or must rest on others. */
    public boolean canDoWithoutData() {
        return quantities.isEmpty() || inputs.stream().anyMatch(InputSlot::isRequired);
    }

    /** The quantities of a run, time included. */
    public List<Quantity> runQuantities() {
        return Stream.concat(Stream.of(Quantity.TIME), quantities.stream()).toList();
    }
}
