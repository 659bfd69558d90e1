package org.towtank.engine.budget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Answer;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;

/**
 * How far one standard deviation of one error moves each answer and each fitted curve.
 *
 * @param isSound false if the analysis chose otherwise on the moved data, or refused them
 */
record Slopes(Map<String, Double> answers, Map<String, double[]> curves, boolean isSound) {
    /** Of an answer's size. A smaller change is rounding. */
    private static final double ROUNDING = 1e-13;

    static final Slopes NONE = new Slopes(Map.of(), Map.of(), true);
    static final Slopes UNKNOWN = new Slopes(Map.of(), Map.of(), false);

    /** What an analysis found, read once. */
    record Reading(List<Answer> answers, Map<String, Plot.Curve> curves, List<Object> outline) {
        static Reading of(Findings findings) {
            return new Reading(Answer.in(findings), Answer.curvesIn(findings), Answer.outlineOf(findings));
        }
    }

    /** @param step in standard deviations */
    static Slopes between(Reading before, Reading after, double step) {
        Map<String, Double> moved = new HashMap<>();
        after.answers.forEach(
                answer -> moved.put(answer.name(), answer.estimate().value()));
        Map<String, Double> slopes = new HashMap<>();
        boolean isSound = before.outline.equals(after.outline);
        for (Answer answer : before.answers) {
            double was = answer.estimate().value();
            Double is = moved.get(answer.name());
            isSound &= is != null;
            if (is != null && Math.abs(is - was) > ROUNDING * Math.abs(was)) {
                slopes.put(answer.name(), (is - was) / step);
            }
        }
        Map<String, double[]> curves = new HashMap<>();
        before.curves.forEach((name, was) -> {
            Plot.Curve is = after.curves.get(name);
            if (is != null && is.x().length == was.x().length) {
                curves.put(
                        name,
                        IntStream.range(0, was.x().length)
                                .mapToDouble(i -> rise(was, is, i) / step)
                                .toArray());
            }
        });
        return new Slopes(slopes, curves, isSound);
    }

    /** At the same abscissa, though the curve's own places may have moved along it. */
    private static double rise(Plot.Curve was, Plot.Curve is, int i) {
        int left = Math.max(0, i - 1);
        int right = Math.min(was.x().length - 1, i + 1);
        double run = was.x()[right] - was.x()[left];
        double gradient = run == 0 ? 0 : (was.y()[right].value() - was.y()[left].value()) / run;
        return is.y()[i].value() - was.y()[i].value() - gradient * (is.x()[i] - was.x()[i]);
    }
}
