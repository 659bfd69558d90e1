package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.files.EchoCampaign.codes;
import static org.towtank.files.EchoCampaign.column;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Refusal;

/** The expected loads are those that the records were made from. */
class ZerosTest {
    private final Random random = new Random(3);
    private EchoCampaign campaign;

    @BeforeEach
    void open(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
    }

    @ParameterizedTest
    @CsvSource({"speed,own", "unused,own", "speed,other", "unused,other"})
    void aRunThatMovesGivesItsRestAsTheZero(String secondColumn, String zero) {
        campaign.record("own.csv", 0, 40, "F," + secondColumn, t -> 3 + carriage(t, 20), ZerosTest::speed);
        campaign.record("other.csv", 0, 40, "F," + secondColumn, t -> 3 + carriage(t, 12), ZerosTest::speed);

        Result result = campaign.analyse("runs: [{file: own.csv, zero: " + zero + ".csv}]");

        assertThat(column(result, "F")).containsExactly(new double[] {20}, within(0.03));
        assertThat(codes(result)).isSubsetOf("unsteady");
    }

    @Test
    void aZeroThatNeverRestsCostsItsRunAlone() {
        campaign.record("moving.csv", 10, 30, "F,speed", t -> carriage(t, 20), t -> speed(t) + noise() / 100);
        campaign.record("whole.csv", 0, 40, "F,speed", t -> carriage(t, 20), ZerosTest::speed);

        Result result = campaign.analyse(
                "runs: [{file: moving.csv, zero: moving.csv}, {file: whole.csv, name: a, zero: moving.csv}, whole.csv]");

        assertThat(result.rows("points")).extracting(row -> row.text("point")).containsExactly("whole");
        assertThat(result.warnings().toString()).contains("no rest before a start", "moves from its beginning");
    }

    @Test
    void aClosingZeroIsInterpolatedOnTheRecordsCommonClock() {
        campaign.record("before.csv", 0, 10, "F", t -> 1 + 0.01 * t + noise());
        campaign.record("run.csv", 20, 40, "F", t -> 21 + 0.01 * t + noise());
        campaign.record("after.csv", 200, 210, "F", t -> 1 + 0.01 * t + noise());

        Result result = campaign.analyse("runs: [run.csv]\nzero: before.csv\nzeroAfter: after.csv");

        assertThat(column(result, "F")).containsExactly(new double[] {20}, within(0.02));
        assertThat(result.rows("zeroDrift").get(0).number("drift").orElseThrow())
                .isCloseTo(2, within(0.02));
        assertThat(codes(result)).containsExactly("zero-drift");
    }

    @Test
    void withoutAClockTheRunsFollowEachOtherEvenlyOrAsTheKeySays() {
        campaign.record("before.csv", 0, 10, "F", t -> 1);
        campaign.record("a.csv", 0, 10, "F", t -> 21.05);
        campaign.record("b.csv", 0, 10, "F", t -> 21.15);
        campaign.record("after.csv", 0, 10, "F", t -> 1.2);
        String zeros = "\nzero: before.csv\nzeroAfter: after.csv";

        Result even = campaign.analyse("runs: [a.csv, b.csv]" + zeros);
        Result timed = campaign.analyse("runs: [{file: a.csv, zeroTimes: [-20, 80]}]" + zeros);

        assertThat(column(even, "F")).containsExactly(new double[] {20, 20}, within(1e-3));
        assertThat(column(timed, "F")).containsExactly(new double[] {20}, within(1e-3));
        assertThat(codes(even)).isEmpty();
    }

    @Test
    void aRunMayBeBothOfItsOwnZeros() {
        campaign.record("run.csv", 0, 40, "F,speed", t -> 0.008 * t + carriage(t, 20), ZerosTest::speed);

        Result result = campaign.analyse("runs: [{file: run.csv, zero: run.csv, zeroAfter: run.csv}]");

        assertThat(column(result, "F")).containsExactly(new double[] {20}, within(0.03));
    }

    @Test
    void aClosingZeroThatStillMovesIsNotUsed() {
        campaign.record("run.csv", 0, 30, "F,speed", t -> 3 + carriage(t, 20), ZerosTest::speed);

        Result result = campaign.analyse("runs: [{file: run.csv, zero: run.csv, zeroAfter: run.csv}]");

        assertThat(column(result, "F")).containsExactly(new double[] {20}, within(0.03));
        assertThat(codes(result)).containsExactly("closing-zero-unused");
    }

    @Test
    void aMarkerInAZeroIsNotTakenOff() {
        campaign.record("zero.csv", 0, 10, "F", t -> t == 4 ? 9999 : 3 + noise());
        campaign.record("run.csv", 0, 10, "F", t -> 23 + noise());

        Result result = campaign.analyse("runs: [run.csv]\nzero: zero.csv");

        assertThat(column(result, "F")).containsExactly(new double[] {20}, within(0.03));
        assertThat(codes(result)).containsExactly("impossible-samples");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'runs: [a.csv]\\nzeroAfter: a.csv'                                          | needs an opening one
            'runs: [{file: a.csv, zeroAfter: a.csv}]'                                   | needs an opening one
            'runs: [{file: a.csv, zeroTimes: [-1, 20]}]'                                | belongs to a run with
            'runs: [{file: a.csv, zero: a.csv, zeroAfter: a.csv, zeroTimes: [20, -1]}]' | time first
            """)
    void refusesAClosingZeroThatCannotBePlaced(String keys, String message) {
        campaign.record("a.csv", 0, 1, "F", t -> 1);

        assertThatThrownBy(() -> campaign.analyse(keys.replace("\\n", "\n")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    /** At rest until 6 s, at 2 m/s from 10 to 30 s, and at rest again from 34 s. */
    private static double speed(double t) {
        return Math.max(0, Math.min(2, Math.min(t - 6, 34 - t) / 2));
    }

    private double carriage(double t, double drag) {
        double inertia = t > 6 && t < 10 ? 40 : t > 30 && t < 34 ? -40 : 0;
        return drag * Math.pow(speed(t) / 2, 2) + inertia + noise();
    }

    private double noise() {
        return 0.1 * random.nextGaussian();
    }
}
