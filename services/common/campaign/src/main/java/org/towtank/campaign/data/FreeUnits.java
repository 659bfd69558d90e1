package org.towtank.campaign.data;

import java.util.List;
import java.util.Optional;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** The units of quantities that may have any dimension. They are worked in a campaign file's: SI, but degrees. */
public final class FreeUnits {
    private FreeUnits() {}

    public static Unit workingUnit(Dimension dimension) {
        return dimension == Dimension.ANGLE ? Unit.DEGREE : dimension.si();
    }

    /** What the {@code units} key says of such a quantity, as a unit whose {@code toSi} gives the working unit. */
    public static Optional<Unit> stated(Settings campaign, String quantity) {
        Settings key = campaign.at("units").member(quantity);
        return Optional.of(key.node().asText())
                .filter(text -> !text.isEmpty())
                .map(text -> Units.parse(text)
                        .orElseThrow(() -> new KeyRefusal(
                                key.path(), "\"" + text + "\" is not a known unit. Give one such as N, kg or mV.")))
                .map(FreeUnits::toWorkingUnit);
    }

    /** The quantities as an entry's keys give them: {@code load: 5} means kilograms after {@code units: {load: kg}}. */
    public static List<Quantity> asTyped(List<Quantity> quantities, Settings campaign) {
        return quantities.stream()
                .map(quantity -> quantity.role() == Quantity.Role.ANY_DIMENSION
                        ? stated(campaign, quantity.name())
                                .map(unit -> Quantity.of(quantity.name(), quantity.description(), unit))
                                .orElse(quantity)
                        : quantity)
                .toList();
    }

    static Unit toWorkingUnit(Unit written) {
        double working = workingUnit(written.dimension()).factor();
        return new Unit(written.symbol(), written.dimension(), written.factor() / working, written.offset() / working);
    }
}
