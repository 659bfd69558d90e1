package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.FreeUnits;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.StatedError;
import org.towtank.campaign.keys.UncertaintiesShape;
import org.towtank.campaign.result.Figures;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** What a campaign says under {@code uncertainties}. */
public record DeclaredErrors(String campaignId, Kind kind, Settings campaign) {

    /** @throws KeyRefusal if one names a key that has no value, or has a unit that does not fit */
    public List<Influence> influences() {
        List<Influence> influences = new ArrayList<>();
        for (String name : block().names()) {
            Settings given = block().member(name);
            List<StatedError> errors = StatedError.allIn(given.node(), given.path());
            for (int i = 0; i < errors.size(); i++) {
                StatedError error = errors.get(i);
                Map<String, Double> keys = NumericKeys.named(name, campaign);
                Move move = move(name, error, keys);
                // Two results share the error of a key only if they share its value.
                String size = keys.size() == 1
                        ? error + " of "
                                + Figures.significant(keys.values().iterator().next(), 10)
                        : error.toString();
                if (error.size() > 0) {
                    influences.add(new Influence(
                            name, idOf(campaignId, name, i), size, Double.POSITIVE_INFINITY, List.of(move)));
                }
            }
        }
        return influences;
    }

    /** Refuses an offset whose unit is in doubt beside this column, or is of another dimension. */
    public void checkAgainst(Binding.Column column, String file) {
        Quantity quantity = column.quantity();
        Unit written = column.unit();
        Unit own = quantity.role() == Quantity.Role.ANY_DIMENSION
                ? FreeUnits.workingUnit(written.dimension())
                : quantity.unit();
        for (String name : block().names()) {
            if (column.isReading()
                    || !(quantity.name().equals(name) || quantity.name().endsWith("." + name))) {
                continue;
            }
            String path = block().member(name).path();
            for (StatedError error : StatedError.allIn(block().member(name).node(), path)) {
                if (error.unit().isEmpty() && error.size() > 0 && written.factor() != own.factor()) {
                    throw new KeyRefusal(
                            path,
                            "%s could be in %s or, as in %s, in %s. Write its unit after it."
                                    .formatted(error, own.symbol(), file, written.symbol()));
                }
                if (!error.unit().isEmpty() && !error.isShare() && written.dimension() != Dimension.NUMBER) {
                    var unused = unitOf(error, written.dimension(), path);
                }
            }
        }
    }

    static String idOf(String campaign, String name, int index) {
        return campaign + "/" + name + "/" + (index + 1);
    }

    static Map<String, Double> shifts(Map<String, Double> keys, StatedError error) {
        Map<String, Double> shifts = new TreeMap<>(keys);
        shifts.replaceAll((pointer, value) -> error.standardDeviation() * (error.isShare() ? value : 1));
        return shifts;
    }

    private Settings block() {
        return campaign.at(UncertaintiesShape.KEY);
    }

    private Move move(String name, StatedError error, Map<String, Double> keys) {
        String path = block().member(name).path();
        Optional<Quantity> column = FreeUnits.asTyped(kind.runQuantities(), campaign).stream()
                .filter(quantity -> quantity.name().equals(name)
                        || (isPerProbe(quantity.name())
                                && name.endsWith("." + quantity.name())
                                && !name.startsWith("sensors.")))
                .findFirst();
        boolean isEntryKey =
                CommonKeys.entry(kind).key(name.split("[.\\[]", 2)[0]).isPresent();
        if (column.isEmpty() && !isEntryKey && keys.isEmpty()) {
            throw new KeyRefusal(
                    path, "the campaign gives " + name + " no value. Give it one, or remove its uncertainty.");
        }
        if (column.isEmpty() && !error.isShare() && !error.unit().isEmpty()) {
            throw new KeyRefusal(
                    path,
                    error
                            + " has a unit, but a key's uncertainty is in the key's own. Give a bare number, or a share in %.");
        }
        double size = error.standardDeviation();

        List<ColumnShift> columns = new ArrayList<>();
        if (column.isPresent() || isEntryKey) {
            double keyUnit = column.map(quantity -> quantity.unit().factor()).orElse(1.0);
            columns.add(
                    error.isShare()
                            ? new ColumnShift(name, "", size, 0, keyUnit)
                            : new ColumnShift(
                                    name,
                                    "",
                                    0,
                                    size * (error.unit().isEmpty() ? keyUnit : toSi(error, column.orElseThrow(), path)),
                                    keyUnit));
        }
        return new Move(shifts(keys, error), columns, Map.of());
    }

    private boolean isPerProbe(String name) {
        return kind.quantities().stream().anyMatch(quantity -> quantity.name().equals(name) && quantity.isPerProbe());
    }

    /** A quantity of any dimension is worked in SI too, but for degrees. */
    private double toSi(StatedError error, Quantity column, String path) {
        if (kind.quantities().stream()
                .anyMatch(quantity ->
                        quantity.name().equals(column.name()) && quantity.role() == Quantity.Role.ANY_DIMENSION)) {
            Unit unit = Units.parse(error.unit()).orElseThrow();
            return unit.factor() / FreeUnits.workingUnit(unit.dimension()).factor();
        }
        return unitOf(error, column.unit().dimension(), path).factor();
    }

    private static Unit unitOf(StatedError error, Dimension wanted, String path) {
        return Units.parse(error.unit(), wanted)
                .filter(unit -> unit.dimension() == wanted)
                .orElseThrow(() -> new KeyRefusal(
                        path,
                        "%s is not a %s. Give it in a unit such as %s."
                                .formatted(
                                        error,
                                        wanted,
                                        FreeUnits.workingUnit(wanted).symbol())));
    }
}
