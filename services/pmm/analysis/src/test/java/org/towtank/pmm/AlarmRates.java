package org.towtank.pmm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.towtank.pmm.trial.Force;

/** Counts the warnings of many noisy copies of a campaign. */
final class AlarmRates {
    private static final double[] DRIFTS = {-16, -12, -8, -4, 0, 4, 8, 12, 16};
    private static final double[] RUDDERS = {-30, -20, -10, 0, 10, 20, 30};

    private AlarmRates() {}

    /** In N or N·m. The largest Y of the drift test is 44 N, and the drag is 8 N. */
    record Noise(double onPoints, double onSamples, double onZeros) {
        static final Noise USUAL = new Noise(0.1, 0.5, 0.05);
        static final List<Noise> MIXES =
                List.of(USUAL, new Noise(0.01, 0.1, 0), new Noise(0.3, 0.3, 0), new Noise(0.01, 2, 0.2));
    }

    static SimulatedCampaign drift() {
        return new SimulatedCampaign(SimulatedHull.MODULUS).drifts(DRIFTS);
    }

    static SimulatedCampaign twoSpeeds() {
        return drift().rudders(RUDDERS).atSpeed(0.8).drifts(DRIFTS).rudders(RUDDERS);
    }

    /** A cubic hull, which the default terms fit only roughly. */
    static SimulatedCampaign otherForm() {
        return new SimulatedCampaign(SimulatedHull.CUBIC)
                .drifts(-10, -5, 0, 5, 10)
                .atSpeed(0.8)
                .drifts(-20, -15, -10, 10, 15, 20)
                .withProgramme();
    }

    static Map<String, SimulatedCampaign> soundProgrammes() {
        Map<String, SimulatedCampaign> all = new LinkedHashMap<>();
        all.put("drift", drift());
        all.put("five drift angles", new SimulatedCampaign(SimulatedHull.MODULUS).drifts(-10, -5, 0, 5, 10));
        all.put("drift, repeated", drift().drifts(DRIFTS));
        all.put("two speeds", twoSpeeds());
        all.put(
                "self-propelled",
                new SimulatedCampaign(SimulatedHull.MODULUS.but(160, "Xuu 0"))
                        .drifts(DRIFTS)
                        .rudders(RUDDERS));
        all.put("sway and yaw", drift().withProgramme());
        all.put(
                "sway and yaw, slower drift",
                new SimulatedCampaign(SimulatedHull.MODULUS)
                        .atSpeed(0.8)
                        .drifts(DRIFTS)
                        .withProgramme());
        return all;
    }

    /** Per code, the percentage of campaigns that raise it. The mixes of noise take turns, and points have two decimals. */
    static Map<String, Double> of(
            SimulatedCampaign exact, List<Noise> mixes, int count, Consumer<SimulatedCampaign> fault) {
        var random = new Random(7);
        Map<String, Double> rates = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            Noise noise = mixes.get(i % mixes.size());
            SimulatedCampaign campaign = exact.noisy(random, noise.onPoints, noise.onSamples);
            for (Force force : Force.values()) {
                for (SimulatedRun run : campaign.runs) {
                    double zero = noise.onZeros * random.nextGaussian();
                    run.change(force.name(), (t, load) -> load + zero);
                }
                for (int point = 0; point < campaign.points.size(); point++) {
                    campaign.changePoint(point, force.name(), load -> Math.rint(100 * load) / 100);
                }
            }
            fault.accept(campaign);
            SimulatedCampaign.codes(campaign.analyse()).forEach(code -> rates.merge(code, 100.0 / count, Double::sum));
        }
        return rates;
    }
}
