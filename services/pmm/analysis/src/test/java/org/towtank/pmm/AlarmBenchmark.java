package org.towtank.pmm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.towtank.pmm.AlarmRates.Noise;

/**
 * Measures how often each check fires on sound data (arguments {@code sound} and {@code form}), or what size of fault it
 * finds ({@code faults}).
 */
public final class AlarmBenchmark {
    private static final int SOUND_CAMPAIGNS = 1000;
    private static final int FAULTY_CAMPAIGNS = 100;

    private AlarmBenchmark() {}

    public static void main(String[] arguments) {
        List<String> parts = arguments.length == 0 ? List.of("sound", "form", "faults") : List.of(arguments);
        if (parts.contains("sound")) {
            AlarmRates.soundProgrammes()
                    .forEach((name, exact) ->
                            print(name, AlarmRates.of(exact, Noise.MIXES, SOUND_CAMPAIGNS, sound -> {})));
        }
        if (parts.contains("form")) {
            print(
                    "a cubic hull, fitted by modulus terms",
                    AlarmRates.of(AlarmRates.otherForm(), Noise.MIXES, 400, sound -> {}));
        }
        if (parts.contains("faults")) {
            faults();
        }
    }

    private static void faults() {
        SimulatedCampaign drift = AlarmRates.drift();
        SimulatedCampaign full = AlarmRates.drift().withProgramme();
        SimulatedCampaign twoSpeeds = AlarmRates.twoSpeeds();
        sweep(
                "Y at 8° off by",
                size -> drift,
                (each, size) -> each.changePoint(6, "Y", y -> y * (1 + size)),
                0.03,
                0.05,
                0.08);
        sweep(
                "N of one yaw run off by",
                size -> full,
                (each, size) -> each.runs.get(5).change("N", (t, n) -> n * (1 + size)),
                0.03,
                0.05,
                0.1);
        sweep(
                "the zero of X in all runs off by, N",
                size -> full,
                (each, size) -> each.runs.forEach(run -> run.change("X", (t, x) -> x + size)),
                2,
                3,
                4);
        sweep(
                "Y and N of the slower rudder test off by",
                size -> twoSpeeds,
                (each, size) -> {
                    for (int i = 25; i < 32; i++) {
                        each.changePoint(i, "Y", y -> y * (1 + size));
                        each.changePoint(i, "N", n -> n * (1 + size));
                    }
                },
                0.05,
                0.07,
                0.1);
        sweep("loads late by, s", AlarmBenchmark::delayed, (each, size) -> {}, 0.01, 0.02, 0.03);
        sweep(
                "Y of one run grows from period to period by",
                size -> full,
                (each, size) -> each.runs.get(4).change("Y", (t, y) -> y * (1 + size * (t / 8 - 1.5))),
                0.08,
                0.12);
        sweep("points copied", size -> drift, (each, size) -> each.points.add(each.points.get(2)), 1);
    }

    private static SimulatedCampaign delayed(double delay) {
        SimulatedCampaign campaign = AlarmRates.drift().withProgramme();
        campaign.runs.forEach(run -> run.with(each -> each.loadDelay = delay).towing(campaign.hull));
        return campaign;
    }

    private static void sweep(
            String name,
            DoubleFunction<SimulatedCampaign> exact,
            BiConsumer<SimulatedCampaign, Double> fault,
            double... sizes) {
        for (double size : sizes) {
            print(
                    name + " " + size,
                    AlarmRates.of(
                            exact.apply(size),
                            List.of(Noise.USUAL),
                            FAULTY_CAMPAIGNS,
                            each -> fault.accept(each, size)));
        }
    }

    private static void print(String name, Map<String, Double> rates) {
        System.out.println("pmm: " + name + ": "
                + rates.entrySet().stream()
                        .map(rate -> String.format(Locale.ROOT, "%s %.1f %%", rate.getKey(), rate.getValue()))
                        .collect(Collectors.joining(", ")));
    }
}
