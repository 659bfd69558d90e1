package org.towtank.calibration.sensor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** Each point against the fitted response: the table {@code points} and the plots. */
final class PointReport {
    private static final int LINE_STEPS = 40;

    private PointReport() {}

    static void write(Loading loading, List<Response> responses, boolean[] suspects, Findings findings) {
        ResultTable table = findings.table("points");
        loading.ids().forEach(id -> table.addRow().with("point", id));
        for (int i = 0; i < responses.size(); i++) {
            Response response = responses.get(i);
            Component component = response.component();
            String residual = component.qualified("residual");
            table.unit(response.loadUnit().symbol(), component.load())
                    .unit(response.readingUnit().symbol(), component.reading(), residual);
            double[] residuals = new double[loading.size()];
            for (int point = 0; point < residuals.length; point++) {
                residuals[point] = loading.readings()[i][point] - response.readingAt(loading, point);
                table.rows()
                        .get(point)
                        .with(component.load(), loading.loads()[i][point])
                        .with(component.reading(), loading.readings()[i][point])
                        .with(residual, residuals[point]);
            }
            plot(loading, i, response, residuals, findings);
        }
        IntStream.range(0, suspects.length)
                .forEach(point -> table.rows().get(point).with("suspect", suspects[point]));
        List<String> named = IntStream.range(0, suspects.length)
                .filter(point -> suspects[point])
                .mapToObj(loading.ids()::get)
                .toList();
        if (!named.isEmpty()) {
            findings.warn(
                    WarningCodes.SUSPECT_POINTS,
                    "Far from the fit, but kept in it: %s. Correct them or leave them out.",
                    Reports.listed(named));
        }
    }

    private static void plot(Loading loading, int index, Response response, double[] residuals, Findings findings) {
        Component component = response.component();
        double[] loads = loading.loads()[index];
        double[] line = IntStream.rangeClosed(0, LINE_STEPS)
                .mapToDouble(step -> response.lowest() + (response.highest() - response.lowest()) * step / LINE_STEPS)
                .toArray();
        Estimate[] fitted = Arrays.stream(line)
                .mapToObj(load -> response.estimateAt(load, index))
                .toArray(Estimate[]::new);
        Plot.Axis load = axis(component.load(), response.loadUnit());
        String name = component.reading();
        findings.plot(Plot.of(
                component.qualified("response"),
                "Response: " + name + " against " + component.load(),
                load,
                axis(name, response.readingUnit()),
                List.of(
                        Plot.Series.points(name, loads, loading.readings()[index])
                                .labelled(loading.ids()),
                        Plot.Series.fitted(name, line, fitted))));
        findings.plot(Plot.of(
                component.qualified("residuals"),
                "Residuals of " + name,
                load,
                axis("residual", response.readingUnit()),
                List.of(Plot.Series.points(name, loads, residuals).labelled(loading.ids()))));
    }

    private static Plot.Axis axis(String label, Unit unit) {
        return new Plot.Axis(label, unit.dimension() == Dimension.NUMBER ? "" : unit.symbol());
    }
}
