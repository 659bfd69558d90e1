package org.towtank.inertia.stages;

import java.util.List;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;

/** The keys and columns of a falling-weight run. */
public final class TowRecords {
    public static final Key RATIO = Key.positive("ratio", "the model's travel per unit of the weight's fall")
            .required();
    public static final NumberShape EFFICIENCY = new NumberShape(0, false, 1, false);

    public static final List<Key> ENTRY_KEYS = List.of(
            Key.number("pullFrom", "when the booster has let go, s; found from the record if absent"),
            Key.number("pullUntil", "when the weight lands, s; found from the record if absent"));

    static final String POSITION = "position";
    private static final String WEIGHT = "weight";

    public static final List<Quantity> QUANTITIES = List.of(
            Quantity.of(Quantity.SPEED.name(), "the model's speed", Dimension.SPEED.si())
                    .alsoCalled(Quantity.SPEED.synonyms().toArray(String[]::new)),
            Quantity.of(POSITION, "the model's place along the tank", Dimension.LENGTH.si())
                    .alsoCalled("x", "distance", "Путь"),
            Quantity.of(WEIGHT, "the falling weight", Dimension.MASS.si()).alsoCalled("Груз"));

    private TowRecords() {}

    public static void requireColumns(Columns columns) {
        if (!columns.isRun()) {
            throw new Refusal("a tow is a time series. List it under \"runs\", not \"points\".");
        }
        columns.requireAny(Quantity.SPEED.name(), POSITION);
        columns.requireAny(WEIGHT);
        Settings entry = columns.entry();
        entry.optionalNumber(WEIGHT).ifPresent(TowRecords::requirePositive);
        if (entry.has("pullFrom") && entry.has("pullUntil") && entry.number("pullFrom") >= entry.number("pullUntil")) {
            throw Refusal.of(
                    "pullFrom, %s s, is not before pullUntil, %s s. Correct them.",
                    entry.number("pullFrom"), entry.number("pullUntil"));
        }
    }

    /** The falling weight, kg. */
    public static double weight(Run run) {
        double weight = run.stated(WEIGHT).orElseGet(() -> Scatter.median(run.series(WEIGHT)));
        requirePositive(weight);
        return weight;
    }

    private static void requirePositive(double weight) {
        if (weight <= 0) {
            throw Refusal.of("the weight is %s kg. Give one above 0.", weight);
        }
    }
}
