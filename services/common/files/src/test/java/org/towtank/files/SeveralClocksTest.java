package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.files.EchoCampaign.codes;
import static org.towtank.files.EchoCampaign.column;
import static org.towtank.files.EchoCampaign.names;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Result;
import org.towtank.engine.journal.Submission;
import org.towtank.files.table.TdmsWaveforms;

/** Each load is a ramp on the wall's clock, so its mean over a window tells where its samples were placed. */
class SeveralClocksTest {
    private static final String WINDOW = ", window: [2.999, 7.001]}]";

    private EchoCampaign campaign;

    @BeforeEach
    void open(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
    }

    @ParameterizedTest
    @CsvSource({"run,0.25,50", "loads,0.25,50", "run,0.013,20", "loads,1.7,80"})
    void aTdmsChannelKeepsItsOwnStartAndRate(String group, double start, double rateHz) throws IOException {
        new TdmsWaveforms()
                .add("run", "speed", 0, 50, 500, t -> 2)
                .add(group, "F", start, rateHz, (int) (8 * rateHz), t -> t)
                .write(file("run.tdms"));

        Result result = campaign.analyse("runs: [{file: run.tdms" + WINDOW);

        assertMeanLoad(result, 5);
        assertThat(column(result, "speed")).containsExactly(2);
        assertThat(codes(result)).isEmpty();
    }

    @Test
    void samplesAreStoredAsMeasured() throws IOException {
        new TdmsWaveforms()
                .add("run", "speed", 0, 10, 100, t -> 2)
                .add("run", "F", 0.25, 50, 400, t -> t)
                .write(file("run.tdms"));
        campaign.write("campaign.yaml", "kind: echo\nruns: [run.tdms]");

        Submission stored = new CampaignLoader(EchoCampaign.CATALOGUE, null, note -> {})
                .load(file("campaign.yaml"))
                .get(0);

        assertThat(stored.files())
                .extracting(
                        file -> file.recording().opened().getSampleRateHz(),
                        file -> file.recording().closed().getRows())
                .containsExactly(tuple(10.0, 100L), tuple(50.0, 400L));
        assertThat(stored.files()
                        .get(1)
                        .recording()
                        .samples(stored.files().get(1).blocks())
                        .columns()[0])
                .startsWith(0.25, 0.27);
    }

    @Test
    void aVibrationAtASlowChannelsRateDoesNotBecomeALoad() throws IOException {
        new TdmsWaveforms()
                .add("run", "speed", 0, 10, 91, t -> 2)
                .add("run", "F", 0, 100, 900, t -> 20 + 5 * Math.cos(2 * Math.PI * 10 * t))
                .write(file("run.tdms"));

        assertMeanLoad(campaign.analyse("runs: [run.tdms]"), 20);
    }

    @Test
    void anAppendedRunLeavesAGap() throws IOException {
        new TdmsWaveforms()
                .add("run", "F", 0, 50, 500, t -> t)
                .add("run", "F", 100, 50, 500, t -> t)
                .write(file("run.tdms"));

        assertThat(codes(campaign.analyse("runs: [run.tdms]"))).contains("gap", "file-note");
        assertMeanLoad(campaign.analyse("runs: [{file: run.tdms, window: [103.999, 106.001]}]"), 105);
    }

    @Test
    void aTextTableMayHaveATimeColumnForEachChannel() {
        campaign.write(
                "run.csv",
                "t,speed,t2 [ms],F\n"
                        + IntStream.range(0, 500)
                                .mapToObj(i -> (i < 100 ? i / 10.0 + ",2," : ",,") + (300 + 20 * i) + ","
                                        + (0.3 + i / 50.0) + "\n")
                                .collect(Collectors.joining()));

        assertMeanLoad(campaign.analyse("runs: [{file: run.csv" + WINDOW), 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.24, -1.507})
    void aListedFileIsMovedByItsOffset(double offset) {
        campaign.record("motion.csv", 0, 10, "speed", t -> 2);
        campaign.record("loads.csv", 0, 10, "F", t -> t + offset);

        Result result =
                campaign.analyse("runs: [{file: [motion.csv, {file: loads.csv, offset: " + offset + "}]" + WINDOW);

        assertMeanLoad(result, 5);
        assertThat(names(result)).containsExactly("motion");
        assertThat(codes(result)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[{file: [motion.csv, {file: loads.csv, rate: 20}]", "[{file: [motion.csv, loads.csv], rate: 20"
            })
    void aListedFileWithoutTimesGoesByARate(String entry) {
        campaign.record("motion.csv", 0, 10, "speed", t -> 2);
        campaign.write("loads.csv", "F\n" + rows(200, i -> "" + i / 20.0));

        assertMeanLoad(campaign.analyse("runs: " + entry + WINDOW), 5);
        assertThatThrownBy(() -> campaign.analyse("runs: [{file: [motion.csv, loads.csv]}]"))
                .hasMessageContaining("neither a time column nor a rate for [F]");
    }

    /** 13:20:00 is the TDMS recordings' time 0. */
    @ParameterizedTest
    @ValueSource(strings = {"loads.tdms", "loads.lvm", "loads.csv"})
    void listedFilesThatStateTheirStartsArePutOnOneAxis(String loads) throws IOException {
        new TdmsWaveforms().add("run", "speed", 0, 50, 500, t -> 2).write(file("motion.tdms"));
        new TdmsWaveforms().add("run", "F", 0.5, 50, 400, t -> t).write(file("loads.tdms"));
        campaign.write("loads.lvm", lvm("2024/02/05", "13:20:00.5", 0));
        campaign.write(
                "loads.csv",
                "time,F\n"
                        + rows(
                                400,
                                i -> String.format(Locale.ROOT, "13:20:%05.2f,%s", 0.5 + i / 50.0, 0.5 + i / 50.0)));

        Result result = campaign.analyse("runs: [{file: [" + loads + ", motion.tdms]" + WINDOW);
        Result overruled = campaign.analyse("runs: [{file: [{file: " + loads + ", offset: 0}, motion.tdms]" + WINDOW);

        assertMeanLoad(result, 5);
        assertThat(result.warnings()).singleElement().asString().contains(loads, "begins 0.5 s into the run");
        assertMeanLoad(overruled, 5.5);
    }

    @Test
    void aListedFileWithoutADateKeepsItsFirstTime() {
        campaign.record("motion.csv", 0, 10, "speed", t -> 2);
        campaign.write("loads.lvm", lvm("1904/01/01", "00:00:00", 0.5));

        assertMeanLoad(campaign.analyse("runs: [{file: [motion.csv, loads.lvm]" + WINDOW), 5);
    }

    @Test
    void filesThatHardlyOverlapAreNamed() {
        campaign.record("motion.csv", 0, 10, "speed", t -> 2);
        campaign.record("loads.csv", 0, 10, "F", t -> 20);
        String runs = "runs: [{file: [motion.csv, {file: loads.csv, offset: %d}]}]";

        assertThat(codes(campaign.analyse(runs.formatted(7)))).containsExactly("short-overlap");
        Result apart = campaign.analyse(runs.formatted(250));
        assertThat(apart.rows("points")).isEmpty();
        assertThat(apart.toJson()).contains("not recorded at the same time", "F from 250.000");
    }

    @Test
    void aZeroMayLieInSeveralFilesToo() {
        campaign.record("a.csv", 0, 10, "F", t -> 23);
        campaign.record("b.csv", 0, 10, "p1", t -> 105);
        campaign.record("a0.csv", 0, 5, "F", t -> 3);
        campaign.record("b0.csv", 1, 6, "p1", t -> 5);

        Result result = campaign.analyse("runs: [{file: [a.csv, b.csv]}]\nzero: [a0.csv, b0.csv]");

        assertMeanLoad(result, 20);
        assertThat(column(result, "p1")).containsExactly(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        runs: [{file: [a.csv, a.csv]}]           | could each be F
        runs: [{file: [a.csv, other.csv]}]       | other.csv has no known channel
        runs: [{file: [a.csv, b.csv], rate: 10}] | have their own start times and rates
        points: [{file: [a.csv, b.csv]}]         | a table of points is one file
        runs: [{file: [a.csv, c.csv]}]           | there is no file c.csv
        """)
    void aListThatCannotBeOneRunIsRefused(String keys, String reason) {
        campaign.record("a.csv", 0, 1, "F", t -> 1);
        campaign.record("b.csv", 0, 1, "speed", t -> 1);
        campaign.record("other.csv", 0, 1, "humidity", t -> 1);

        assertThatThrownBy(() -> campaign.analyse(keys)).hasMessageContaining(reason);
    }

    /** A ramp at 50 Hz from 0.5. */
    private static String lvm(String date, String time, double x0) {
        return """
            LabVIEW Measurement,
            Separator,Comma
            ***End_of_Header***,
            ,
            Channels,1,
            Date,%s,
            Time,%s,
            X0,%s,
            Delta_X,0.02,
            ***End_of_Header***,,
            X_Value,F,Comment
            """.formatted(date, time, x0) + rows(400, i -> "," + (0.5 + i / 50.0));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** To half a step, by which the window's samples may lie off its middle. */
    private static void assertMeanLoad(Result result, double expected) {
        assertThat(column(result, "F")).as(result.toJson()).containsExactly(new double[] {expected}, within(0.0101));
    }

    private Path file(String name) {
        return campaign.folder().resolve(name);
    }
}
