package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
import org.towtank.extrapolation.tows.Tow;

/** The tows that the methods work from, and the tables and plots at the model's scale that they add to. */
public final class ModelTest {
    private final Setup setup;
    private final List<Tow> tows;
    private final Findings findings;
    private final Set<String> suspects = new HashSet<>();
    private final List<Series> residuaries = new ArrayList<>();
    private @Nullable SurfaceTest surface;

    public ModelTest(Setup setup, List<Tow> tows, Findings findings) {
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
    Set<String> leaveOut(List<Outliers.Found<Coefficients>> outliers, String fit) {
        Set<String> ids = new HashSet<>();
        for (var found : outliers) {
            String id = found.point().tow().id();
            ids.add(id);
            if (suspects.add(id)) {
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

    void reportCurve(Method method, Configuration configuration, double[] froudes, double[] faired) {
        residuaries.add(Series.line(seriesName(method, configuration), froudes, faired));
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
        measured(findings.table("points").addRow().with("point", tow.id()), tow)
                .with("Fr", tow.froude())
                .with("Re", tow.reynolds())
                .with("CT", tow.total(wettedArea()))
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
            Double noise = tow.noise();
            measured(
                            runs.addRow()
                                    .with("run", tow.id())
                                    .with("from", window.from())
                                    .with("to", window.to()),
                            tow)
                    .with("resistanceUncertainty", noise == null ? null : Double.valueOf(noise * tow.resistance()))
                    .with("suspect", suspects.contains(tow.id()));
        }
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
