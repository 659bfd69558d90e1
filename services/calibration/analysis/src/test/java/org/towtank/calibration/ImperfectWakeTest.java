package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.number;
import static org.towtank.calibration.Bench.rows;
import static org.towtank.calibration.Bench.value;
import static org.towtank.calibration.Bench.warning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable.Row;

/** Wakes with sharp peaks, gaps, stray points and slips of unit. Expected values are closed forms of the simulated flow. */
class ImperfectWakeTest {
    private static final String HEADER = "radius,theta,speed,p1,p2,p3,p4,p5,p6\n";
    private static final double DEPTH = 0.4;
    /** The peak's σ, deg. */
    private static final double WIDTH = 7;

    private final SimulatedProbe probe = new SimulatedProbe(1, 0.3);
    private double[] radii = {0.04, 0.07, 0.1};
    private DoubleBinaryOperator vx = ImperfectWakeTest::peaked;
    private Consumer<double[]> fault = pressures -> {};
    private Bench bench;

    @BeforeEach
    void calibrate(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.calibrateOne();
    }

    /** ∫ (0.3 + 10·r − 40·r²)·r dr from 0.04 to 0.1 is 0.0034056, and ∫ r dr is 0.0042. */
    @ParameterizedTest
    @ValueSource(strings = {"0.04 0.07 0.1", "0.04 0.05 0.09 0.1", "0.04 0.07 0.0705 0.1"})
    void integratesACurvedMeanExactly(String measured) {
        radii = Arrays.stream(measured.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        vx = (radius, theta) -> 0.3 + 10 * radius - 40 * radius * radius;

        assertThat(value(survey(disc(0, 330, 30)), "wakeFraction")).isCloseTo(1 - 0.0034056 / 0.0042, within(3e-4));
    }

    /** A Gaussian's Fourier coefficients are depth·σ·√(2/π)·exp(−n²σ²/2). */
    @Test
    void givesTheBladeRateHarmonicsOfASharpPeak() {
        Result result = survey(disc(0, 355, 5));
        double sigma = Math.toRadians(WIDTH);

        assertThat(result.warnings()).isEmpty();
        for (int order = 1; order <= 20; order++) {
            Row row = rows(result, "harmonics", "radius", "0.07", "component", "vx", "order", "" + order)
                    .get(0);
            assertThat(number(row, "amplitude"))
                    .isCloseTo(
                            DEPTH * sigma * Math.sqrt(2 / Math.PI) * Math.exp(-Math.pow(order * sigma, 2) / 2),
                            within(3e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 15, 30})
    void drawsThePeakAsMeasuredAndDoesNotBlameIt(int step) {
        Result result = survey(disc(0, 359, step));
        List<Double> drawn = result.plots().get(0).series().get(0).z();

        assertThat(result.warnings()).isEmpty();
        assertThat(Collections.min(drawn)).isCloseTo(peaked(0.04, 0), within(0.002));
        assertThat(Collections.max(drawn)).isLessThan(peaked(0.1, 180) + 0.02);
    }

    @Test
    void namesAnUnmeasuredSectorAndLeavesItBlank() {
        Result result = survey(disc(30, 330, 10));
        Plot.Series field = result.plots().get(0).series().get(0);

        assertThat(warning(result, "unmeasured-sector")).contains("330° and 30°");
        assertThat(IntStream.range(0, field.x().size())
                        .mapToDouble(i -> Math.abs(Math.toDegrees(
                                Math.atan2(field.x().get(i), field.y().get(i)))))
                        .min()
                        .orElseThrow())
                .isCloseTo(30, within(0.1));
    }

    @Test
    void finerStepsAtTheTopAndOneMissingPointAreNoSector() {
        assertThat(survey(disc(-30, 30, 3) + disc(45, 165, 15) + disc(195, 315, 15))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.04, 120, 0.06", "0.07, 200, -0.06", "0.1, 350, 0.3"})
    void flagsAStrayPointAndNoOther(double radius, double theta, double error) {
        vx = (r, at) -> peaked(r, at) + (r == radius && at == theta ? error : 0);
        Result result = survey(disc(0, 355, 5));

        assertThat(rows(result, "points", "suspect", "true")).singleElement().satisfies(row -> {
            assertThat(number(row, "radius")).isEqualTo(radius);
            assertThat(number(row, "theta")).isEqualTo(theta);
            assertThat(warning(result, "outlier")).contains(row.text("point") + " of probe A");
        });
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0, kPa", "9.81, 0, times the carriage speed", "1, 3000, zero missing", "-1, 0, sign"})
    void namesASlipInThePressures(double factor, double offset, String slip) {
        fault = pressures -> Arrays.setAll(pressures, port -> factor * pressures[port] + offset);

        assertThat(survey(disc(0, 345, 15)).warnings().get(0)).satisfies(first -> {
            assertThat(first.code()).isEqualTo("implausible");
            assertThat(first.message()).contains(slip);
        });
    }

    @Test
    void namesASlipInThePlacesOrThePorts() {
        String disc = disc(0, 345, 15);
        String inRadians = Pattern.compile("(?m)^([^,]+),([^,]+)")
                .matcher(disc)
                .replaceAll(row -> "$1," + Math.toRadians(Double.parseDouble(row.group(2))));

        assertThat(warning(survey(inRadians), "implausible")).contains("theta [rad]");
        assertThat(warning(survey(disc.replaceAll("(?m)^([^,]+)", "$1e3")), "implausible"))
                .contains("millimetres");
        assertThat(warning(survey(disc, "probes: {id: A, offset: 3.1416}"), "implausible"))
                .contains("not radians");
        bench.write("disc.csv", HEADER.replace("p4,p5", "p5,p4") + disc);
        assertThat(warning(submit(), "implausible")).contains("p4 and p5 swapped");
    }

    @Test
    void repeatsASlipOfItsCalibration() {
        survey(disc(0, 345, 15));
        bench.calibrateOne("units: {speed: kn}");

        assertThat(warning(bench.current("wake"), "implausible")).contains("Mend the calibration");
    }

    private static double peaked(double radius, double degrees) {
        return 0.7 + 2 * radius - DEPTH * Math.exp(-Math.pow(Math.IEEEremainder(degrees, 360) / WIDTH, 2) / 2);
    }

    private String disc(int first, int last, int step) {
        var text = new StringBuilder();
        for (double radius : radii) {
            for (int degrees = first; degrees <= last; degrees += step) {
                double theta = Math.toRadians(degrees);
                double[] pressures = probe.inWake(
                        vx.applyAsDouble(radius, degrees), -0.08 * Math.sin(theta), 0.08 * Math.cos(theta), 0.1, 2);
                fault.accept(pressures);
                text.append(line(radius, degrees, 2, RigTable.cells(pressures)));
            }
        }
        return text.toString();
    }

    private Result survey(String rows, String... keys) {
        bench.write("disc.csv", HEADER + rows);
        return submit(keys);
    }

    private Result submit(String... keys) {
        return bench.submit(
                "wake",
                "wake-survey",
                RigTable.WATER,
                "calibration: rakes",
                "points: disc.csv",
                String.join("\n", keys));
    }
}
