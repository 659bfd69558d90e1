package org.towtank.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.extrapolation.Campaigns.warnings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;

/** Each slip of sign, unit or key is made in a sound campaign, and must be named. */
class PlausibilityTest {
    private static final String KEYS = """
            model: {length: 4.5, wettedArea: 4, beam: 0.7, appendageArea: 0.1, sectionArea: 0.15}
            basin: {width: 6, depth: 3}
            water: {density: 1000, viscosity: 1.1e-6}
            ship: {scale: 25, water: {type: sea, temperature: 15}, frontalArea: 250, airDrag: 0.8, knots: [15]}
            options: {methods: [ittc57, ittc78], allowance: 0.0002}
            """;

    @TempDir
    Path folder;

    @Test
    void theSoundCampaignHasNoWarning() {
        assertThat(analyse(KEYS, 1, 1, 0).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length: 4.5      | length: 112.5       | model.length is 113 m
            length: 4.5      | length: 4500        | model.length
            length: 4.5      | length: 14.76       | over the length squared
            wettedArea: 4    | wettedArea: 2500    | over the length squared
            wettedArea: 4    | wettedArea: 0.4     | C_T over the friction line
            wettedArea: 4    | wettedArea: 8       | C_T over the friction line
            beam: 0.7        | beam: 17.5          | model.beam
            Area: 0.1,       | Area: 12,           | model.appendageArea
            Area: 0.15       | Area: 94            | model.sectionArea
            width: 6         | width: 600          | basin.width
            depth: 3         | depth: 300          | basin.depth
            density: 1000    | density: 102        | water.density
            density: 1000    | density: 1          | water.density
            1.1e-6           | 1.1e-3              | dynamic viscosity
            temperature: 15  | density: 1.025, temperature: 15 | ship.water.density
            scale: 25        | scale: 0.04         | 25 for 1:25
            scale: 25        | scale: 112.5        | The ship's length
            frontalArea: 250 | frontalArea: 0.4    | ship.frontalArea
            airDrag: 0.8     | airDrag: 80         | ship.airDrag
            knots: [15]      | knots: [250000]     | ship.knots
            knots: [15]      | thrusts: [250]      | ship.thrusts
            0.0002           | 0.002               | options.allowance
            0.0002           | 0, formFactor: 2.2  | options.formFactor
            0.0002           | 0, roughness: -0.0003 | options.roughness
            """)
    void aSlipInAKeyIsNamed(String right, String wrong, String named) {
        assertNamed(analyse(KEYS.replace(right, wrong), 1, 1, 0), named);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.6, 0, gain",
        "1, 0.10197, 0, kgf read as N",
        "1, 0.001, 0, kN read as N",
        "1, 9.80665, 0, N read as kgf",
        "1, 101.97, 0, grams read as N",
        "1.9438, 1, 0, knots read as m/s",
        "3.6, 1, 0, km/h read as m/s",
        "1000, 1, 0, the units",
        "1, 1, 12, zero missing",
        "1, -1, 60, sign reversed",
        "1, 1, -10, zero wrong"
    })
    void aSlipInAColumnIsNamed(double speedFactor, double gain, double offset, String named) {
        assertNamed(analyse(KEYS, speedFactor, gain, offset), named);
    }

    @Test
    void aResistanceThatIsNegativeThroughoutIsOnlyTurnedRound() {
        Result reversed = analyse(KEYS, 1, -1, 0);

        assertThat(warnings(reversed)).containsExactly("sign");
        assertThat(reversed.rows("ship")).isEqualTo(analyse(KEYS, 1, 1, 0).rows("ship"));
    }

    /** The forces are the friction line's times a ratio, worked apart from the product. */
    @ParameterizedTest
    @CsvSource({
        "rowing shell, 8, 2.3, 1000, 1.1e-6, 3, 1.05",
        "barge, 2, 3, 1000, 1.1e-6, 0.6, 6",
        "laminar model, 0.6, 0.08, 1000, 1.1e-6, 0.3, 0.65",
        "double model in air, 3, 2.5, 1.2, 1.5e-5, 30, 1.1"
    })
    void unusualHullsPass(
            String hull, double length, double area, double density, double viscosity, double slowest, double ratio) {
        String points = DoubleStream.of(1, 1.2, 1.4, 1.6, 1.8)
                .map(step -> step * slowest)
                .mapToObj(v ->
                        point(v, ratio * SimulatedHull.friction(v * length / viscosity) * density / 2 * v * v * area))
                .collect(Collectors.joining());
        String keys =
                "model: {length: %s, wettedArea: %s}\nwater: {density: %s, viscosity: %s}\noptions: {methods: [ittc57]}\npoints:"
                        .formatted(length, area, density, viscosity);

        assertThat(Campaigns.analyse(folder, keys + points).warnings()).as(hull).isEmpty();
    }

    @Test
    void aShallowBasinIsWarnedOfWithoutABlockageCorrection() {
        assertThat(warnings(analyse(KEYS.replace("width: 6, depth: 3", "depth: 0.45"), 1, 1, 0)))
                .containsExactly("shallow-basin");
    }

    @Test
    void theShipsWaterWithoutATypeStaysFreshAndIsWarnedOf() {
        Result untyped = analyse(KEYS.replace("type: sea, ", ""), 1, 1, 0);
        Result fresh = analyse(KEYS.replace("type: sea", "type: fresh"), 1, 1, 0);
        Result given = analyse(KEYS.replace("type: sea, temperature: 15", "density: 1025, viscosity: 1.2e-6"), 1, 1, 0);

        assertThat(warnings(untyped)).containsExactly("default-water");
        assertThat(untyped.rows("ship")).isEqualTo(fresh.rows("ship"));
        assertThat(fresh.warnings()).isEmpty();
        assertThat(given.warnings()).isEmpty();
    }

    private static void assertNamed(Result result, String named) {
        assertThat(result.failure()).isNull();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.code().equals("implausible")
                        && warning.message().contains(named));
    }

    private Result analyse(String keys, double speedFactor, double gain, double offset) {
        String points = Arrays.stream(SimulatedHull.SMOOTH.speeds(12))
                .mapToObj(froude -> {
                    double v = froude * SimulatedHull.CRITICAL_SPEED;
                    return point(speedFactor * v, gain * SimulatedHull.SMOOTH.total(froude) * 500 * v * v * 4 + offset);
                })
                .collect(Collectors.joining());
        return Campaigns.analyse(folder, keys + "points:" + points);
    }

    private static String point(double speed, double resistance) {
        return "\n  - {speed: " + speed + ", resistance: " + resistance + "}";
    }
}
