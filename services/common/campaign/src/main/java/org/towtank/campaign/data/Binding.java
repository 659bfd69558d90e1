package org.towtank.campaign.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** One recording's channels, each tied to a quantity and a unit. A unit is converted or refused, never dropped. */
public record Binding(Map<String, Column> columns) {

    /**
     * @param unit of the stored numbers; a pure number for a reading whose unit is not written
     * @param isReading whether it is a sensor's output, which the {@code sensors} key converts
     */
    public record Column(Quantity quantity, int index, Channel channel, Unit unit, boolean isReading) {}

    public static Binding of(List<Channel> channels, List<Quantity> quantities, Settings campaign) {
        Map<String, Column> columns = new LinkedHashMap<>();
        new ColumnNames(quantities, campaign)
                .match(headers(channels))
                .forEach((quantity, index) ->
                        columns.put(quantity.name(), bind(quantity, index, channels.get(index), campaign)));
        return new Binding(columns);
    }

    public static List<Header> headers(List<Channel> channels) {
        return channels.stream()
                .map(channel -> new Header(channel.getName(), channel.getUnit()))
                .toList();
    }

    private static Column bind(Quantity quantity, int index, Channel channel, Settings campaign) {
        if (quantity.role() == Quantity.Role.LABEL) {
            return new Column(quantity, index, channel, quantity.unit(), false);
        }
        boolean hasSensor = Sensor.of(campaign, quantity.name()).converts();
        Unit unit = writtenUnit(quantity, channel, campaign).orElse(null);
        if (unit == null) {
            return new Column(quantity, index, channel, hasSensor ? Dimension.NUMBER.si() : quantity.unit(), hasSensor);
        }
        Dimension expected = quantity.unit().dimension();
        if (unit.dimension() == expected || quantity.role() == Quantity.Role.ANY_DIMENSION) {
            return new Column(quantity, index, channel, unit, false);
        }
        if (hasSensor && (unit.dimension().isSignal() || unit.dimension() == Dimension.NUMBER)) {
            return new Column(quantity, index, channel, unit, true);
        }
        throw Refusal.of(
                "column \"%s\" is in %s, a unit of %s, but %s (%s) needs a unit of %s such as %s. %s",
                channel.getName(),
                channel.getUnit().isEmpty() ? unit.symbol() : channel.getUnit(),
                unit.dimension(),
                quantity.name(),
                quantity.description(),
                expected,
                quantity.unit().symbol(),
                unit.dimension().isSignal()
                        ? "Give its gain or calibration under \"sensors\"."
                        : "Correct the header, or name the right column under \"columns\".");
    }

    /** The header's unit; the {@code units} key serves where the header has none that can be read. */
    private static Optional<Unit> writtenUnit(Quantity quantity, Channel channel, Settings campaign) {
        Dimension expected = quantity.unit().dimension();
        Optional<Unit> inHeader =
                channel.getUnit().isEmpty() ? Optional.empty() : Units.parse(channel.getUnit(), expected);
        String stated = campaign.at("units").member(quantity.name()).node().asText();
        String text = stated.isEmpty() ? channel.getUnit() : stated;
        if (inHeader.isPresent() || text.isEmpty()) {
            return inHeader;
        }
        return Optional.of(Units.parse(text, expected)
                .orElseThrow(() -> Refusal.of(
                        "column \"%s\" has the unit \"%s\", which is not known. State a known one in the campaign file, as in \"units: {%s: %s}\".",
                        channel.getName(),
                        text,
                        quantity.name(),
                        quantity.unit().symbol())));
    }
}
