package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.WarningCode;
import org.towtank.extrapolation.fairing.Outliers;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.Noise;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

/** The tows that the methods work from, and the tables and plots at the model's scale that they add to. */
public final class ModelTest {
    private final Setup setup;
    private final List<Tow> tows;
    private final Findings findings;
    private final Choices choices;
    private final Set<String> suspects = new HashSet<>();
    private final Map<String, Estimate> scatters = new HashMap<>();
    private final List<Series> residuaries = new ArrayList<>();
    private @Nullable SurfaceTest surface;

    public ModelTest(Setup setup, List<Tow> tows, Choices choices, Findings findings) {
        this.choices = choices;
        this.setup = setup;
        this.tows = tows;
        this.findings = findings;
    }

    public Setup setup() {
        return setup;
    }

    public Findings findings() {
        return findings;
    }

    public Choices choices() {
        return choices;
    }

    public List<Tow> tows() {
        return tows;
    }

    public List<Tow> tows(Configuration configuration) {
        return tows.stream().filter(tow -> tow.configuration() == configuration).toList();
    }

    public double wettedArea() {
        return setup.model().wettedArea();
    }

    /** Made once, for both ITTC methods. */
    public SurfaceTest surface() {
        if (surface == null) {
            surface = SurfaceTest.of(this);
        }
        return surface;
    }

    /**
     * Marks a fit's outliers as suspect, warns of them, and gives their ids.
     *
     * @param fit its name in the warning
     */
    Set<String> leaveOut(String fit, Supplier<List<Outliers.Found<Coefficients>>> outliers) {
        Set<String> ids = choices.hold("outliers of " + fit, () -> warnOf(outliers.get(), fit));
        suspects.addAll(ids);
        return ids;
    }

    private Set<String> warnOf(List<Outliers.Found<Coefficients>> outliers, String fit) {
        Set<String> ids = new HashSet<>();
        for (var found : outliers) {
            String id = found.point().tow().id();
            ids.add(id);
            if (!suspects.contains(id)) {
                findings.warn(
                        WarningCode.OUTLIER,
                        "%s lies %.1f %% %s %s of the other points, and is left out of that fit. Check it, or tow at that speed again.",
                        id,
                        100 * Math.abs(found.share()),
                        found.share() > 0 ? "above" : "below",
                        fit);
            }
        }
        return ids;
    }

    /** Those that a fit takes by their speed. One at the edge stays in or out while the budget moves the speeds. */
    List<Coefficients> select(String fit, List<Coefficients> points, Predicate<Coefficients> belongs) {
        Set<String> ids = choices.hold(
                "points of " + fit,
                () -> Set.copyOf(new Repeats(points.stream().filter(belongs).toList()).ids()));
        return points.stream().filter(point -> ids.contains(point.tow().id())).toList();
    }

    /** Notes what a fit shows of one point's error, as a share of its C_T. The first fit that can tell counts. */
    void noteScatter(Tow tow, Supplier<Estimate> share) {
        if (!choices.areHeld() && !scatters.containsKey(tow.id())) {
            Estimate found = share.get();
            if (found.uncertainty() != null) {
                scatters.put(tow.id(), found);
            }
        }
    }

    /** @param isUsed whether a point enters the prediction */
    public void report(Method method, List<Coefficients> points, Predicate<Coefficients> isUsed) {
        for (Coefficients point : points) {
            findings.table("coefficients")
                    .unit("m/s", "speed")
                    .addRow()
                    .with("method", method.key())
                    .with("point", point.tow().id())
                    .with("speed", point.speed())
                    .with("Fr", point.froude())
                    .with("CT", point.total())
                    .with("CF", point.friction())
                    .with("CR", point.residuary())
                    .with("used", isUsed.test(point));
        }
        for (Configuration configuration : Configuration.values()) {
            List<Coefficients> own = points.stream()
                    .filter(point -> point.tow().configuration() == configuration)
                    .toList();
            if (!own.isEmpty()) {
                residuaries.add(Series.points(
                                seriesName(method, configuration),
                                own.stream().mapToDouble(Coefficients::froude).toArray(),
                                own.stream()
                                        .mapToDouble(Coefficients::residuary)
                                        .toArray())
                        .labelled(own.stream().map(point -> point.tow().id()).toList()));
            }
        }
    }

    void reportCurve(Method method, Configuration configuration, double[] froudes, Estimate[] faired) {
        residuaries.add(Series.fitted(seriesName(method, configuration), froudes, faired));
    }

    private static String seriesName(Method method, Configuration configuration) {
        return (method.key() + " " + configuration.label()).strip();
    }

    /** Called last, when the suspects are known. */
    public void reportTows() {
        tows.forEach(this::tabulate);
        findings.plot(Plot.of(
                "resistance",
                "Model resistance",
                new Axis("speed", "m/s"),
                new Axis("resistance", "N"),
                byConfiguration(Tow::speed, Tow::resistance)));
        findings.plot(Plot.of(
                "total",
                "Total resistance coefficient",
                new Axis("Fr", ""),
                new Axis("CT", ""),
                byConfiguration(Tow::froude, tow -> tow.total(wettedArea()))));
        if (!residuaries.isEmpty()) {
            findings.plot(
                    Plot.of("residuary", "Residuary coefficient", new Axis("Fr", ""), new Axis("CR", ""), residuaries));
        }
    }

    private void tabulate(Tow tow) {
        ResultTable.Row point = measured(findings.table("points").addRow().with("point", tow.id()), tow)
                .with("Fr", tow.froude())
                .with("Re", tow.reynolds());
        double total = tow.total(wettedArea());
        // No interval holds for a point that is taken for a fault.
        (suspects.contains(tow.id())
                        ? point.with("CT", total)
                        : point.with("CT", scatterOf(tow).times(total).plus(total)))
                .with("suspect", suspects.contains(tow.id()))
                .with("density", tow.water().density())
                .with("viscosity", tow.water().viscosity());
        findings.table("points")
                .unit("m/s", "speed")
                .unit("N", "resistance")
                .unit("kg/m³", "density")
                .unit("m²/s", "viscosity");
        Window window = tow.window();
        if (window != null) {
            ResultTable runs = findings.table("runs")
                    .unit("s", "from", "to")
                    .unit("m/s", "speed")
                    .unit("N", "resistance", "resistanceUncertainty");

            measured(
                            runs.addRow()
                                    .with("run", tow.id())
                                    .with("from", window.from())
                                    .with("to", window.to()),
                            tow)
                    .with("resistance", recorded(tow))
                    .with("suspect", suspects.contains(tow.id()));
        }
    }

    private Estimate scatterOf(Tow tow) {
        Estimate shown = scatters.get(tow.id());
        Noise own = tow.noise();
        if (shown != null) {
            return shown;
        }
        return own == null
                ? Estimate.withoutUncertainty(0)
                : Estimate.of(0, own.ofCoefficient(), own.degreesOfFreedom());
    }

    /** With the noise of its record alone. */
    private static Estimate recorded(Tow tow) {
        Noise own = tow.noise();
        return own == null
                ? Estimate.withoutUncertainty(tow.resistance())
                : Estimate.of(tow.resistance(), own.ofResistance() * tow.resistance(), own.degreesOfFreedom());
    }

    private static ResultTable.Row measured(ResultTable.Row row, Tow tow) {
        if (tow.configuration() != Configuration.UNSTATED) {
            row.with("configuration", tow.configuration().label());
        }
        return row.with("speed", tow.speed()).with("resistance", tow.resistance());
    }

    private List<Series> byConfiguration(ToDoubleFunction<Tow> x, ToDoubleFunction<Tow> y) {
        List<Series> series = new ArrayList<>();
        for (Configuration configuration : Configuration.values()) {
            List<Tow> own = tows(configuration);
            if (!own.isEmpty()) {
                series.add(Series.points(
                                configuration == Configuration.UNSTATED ? "model" : configuration.label(),
                                own.stream().mapToDouble(x).toArray(),
                                own.stream().mapToDouble(y).toArray())
                        .labelled(own.stream().map(Tow::id).toList()));
            }
        }
        return series;
    }
}
