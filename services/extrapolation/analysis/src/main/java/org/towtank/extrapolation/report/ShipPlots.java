package org.towtank.extrapolation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.extrapolation.setup.Method;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.units.Unit;

/** Each method's resistance and power against speed, and its speed against resistance as in Sokolov's figure 4. */
final class ShipPlots {
    private static final int STEPS = 60;

    private final List<Series> resistances = new ArrayList<>();
    private final List<Series> powers = new ArrayList<>();
    private final List<Series> speeds = new ArrayList<>();

    /** @param fastestReported m/s; where a prediction that holds at every speed is drawn to */
    void add(Method method, Prediction prediction, double fastestReported) {
        Prediction.Range range =
                prediction.range().orElse(new Prediction.Range(fastestReported / STEPS, fastestReported));
        double[] along = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> range.slowest() + (range.fastest() - range.slowest()) * step / STEPS)
                .toArray();
        double[] knots = Arrays.stream(along).map(Unit.KNOT::fromSi).toArray();
        Estimate[] kilonewtons = Arrays.stream(along)
                .mapToObj(speed -> prediction.resistance(speed).times(1e-3))
                .toArray(Estimate[]::new);
        Estimate[] kilowatts = new Estimate[along.length];
        Arrays.setAll(kilowatts, i -> kilonewtons[i].times(along[i]));
        resistances.add(Series.fitted(method.key(), knots, kilonewtons));
        powers.add(Series.fitted(method.key(), knots, kilowatts));
        // At a hump one resistance has several speeds, so this line has no band.
        speeds.add(Series.line(
                method.key(),
                Arrays.stream(kilonewtons).mapToDouble(Estimate::value).toArray(),
                knots));
    }

    void write(Findings findings) {
        var speed = new Axis("speed", "kn");
        var resistance = new Axis("resistance", "kN");
        findings.plot(Plot.of("ship-resistance", "Ship resistance", speed, resistance, resistances));
        findings.plot(Plot.of("ship-power", "Effective power", speed, new Axis("power", "kW"), powers));
        findings.plot(Plot.of("ship-speed", "Speed against resistance", resistance, speed, speeds));
    }
}
