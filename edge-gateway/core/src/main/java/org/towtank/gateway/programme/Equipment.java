package org.towtank.gateway.programme;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Spelling;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** The channels and axes of all of a gateway's devices. Its refusals name the key at {@code path}. */
public record Equipment(List<Channel> channels, List<AxisSpec> axes) {

    public Optional<Integer> findChannel(String name) {
        return Optional.of(channelNames().indexOf(name)).filter(index -> index >= 0);
    }

    public int channel(String name, String path) {
        return findChannel(name)
                .orElseThrow(() -> new KeyRefusal(
                        path, "there is no channel \"" + name + "\". " + Spelling.suggest(name, channelNames())));
    }

    public Optional<AxisSpec> findAxis(String name) {
        return axes.stream().filter(axis -> axis.name().equals(name)).findFirst();
    }

    public AxisSpec axis(String name, String path) {
        List<String> names = axes.stream().map(AxisSpec::name).toList();
        return findAxis(name)
                .orElseThrow(() ->
                        new KeyRefusal(path, "there is no axis \"" + name + "\". " + Spelling.suggest(name, names)));
    }

    /** Refuses a target beyond the soft limits. A speed axis may always stand still. */
    public void checkTarget(String name, double target, String path) {
        AxisSpec axis = axis(name, path);
        boolean isRest = axis.mode() == AxisSpec.Mode.SPEED && target == 0;
        if (!isRest && !(target >= axis.lowest() && target <= axis.highest())) {
            throw new KeyRefusal(
                    path,
                    String.format(
                            Locale.ROOT,
                            "%s %s is beyond the soft limits of %s. Give from %s to %s.",
                            target,
                            axis.unit(),
                            name,
                            axis.lowest(),
                            axis.highest()));
        }
    }

    public static Unit unit(String symbol, Dimension dimension, String path) {
        return Units.parse(symbol, dimension)
                .filter(unit -> unit.dimension() == dimension)
                .orElseThrow(() -> new KeyRefusal(
                        path,
                        "it is in \"" + symbol + "\", but needs a unit of " + dimension
                                + ". Correct the config file."));
    }

    private List<String> channelNames() {
        return channels.stream().map(Channel::getName).toList();
    }
}
