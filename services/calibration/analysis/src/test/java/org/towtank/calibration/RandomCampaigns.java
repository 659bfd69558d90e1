package org.towtank.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.towtank.calibration.probe.ProbeCalibrationAnalysis;
import org.towtank.calibration.sensor.SensorAnalysis;
import org.towtank.calibration.wake.WakeSurveyAnalysis;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;

/** Campaigns of random size, layout and noise, which are sound but for one fault of a given size. */
final class RandomCampaigns {
    private static final double SPEED = 2;

    private final Random random;
    private final List<Point> points = new ArrayList<>();
    private String faulty = "";
    private double truth;

    /** @param faulty the id of the point that was spoiled, or would have been; {@code truth} is Δz or the wake fraction */
    record Trial(Findings findings, String faulty, double truth) {
        boolean warns(String code) {
            return findings.warnings().stream()
                    .anyMatch(warning -> warning.code().equals(code));
        }

        List<String> suspects() {
            return findings.table("points").rows().stream()
                    .filter(row -> row.text("suspect").equals("true"))
                    .map(row -> row.text("point"))
                    .toList();
        }

        /** In standard uncertainties. */
        double miss(String name) {
            Result.Value value = findings.values().get(name);
            return Math.abs(value.value() - truth) / value.uncertainty();
        }
    }

    RandomCampaigns(int seed) {
        // Neighbouring seeds would give Random nearly the same first number.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /**
     * 6 to 24 loads, with noise of 0.05 % of the span.
     *
     * @param stray one reading's error, and {@code bend} the sag at mid-span, both as shares of the span
     */
    Trial sensor(double stray, double bend) {
        int count = random.nextInt(6, 25);
        int spoiled = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            double load = i / (count - 1.0);
            double reading = load + 4 * bend * load * (1 - load) + 5e-4 * random.nextGaussian();
            add("", Map.of("load", load, "reading", reading + (i == spoiled ? stray : 0)), new double[0], i == spoiled);
        }
        return conclude(new SensorAnalysis(), "{}", null);
    }

    /**
     * One to four probes, turned in steps of 15° or 30° at tilts up to 15° to 30°, with noise of 0.025 to 0.2 % of q. Every second campaign is repeated at a higher speed.
     *
     * @param stray the error of one tilt, deg
     * @param withSpeed the share by which the centre ports read more at the higher speed
     * @param noisy the first probe's noise over the others'
     * @param remounted how far the first probe's Δz differs from the others', deg
     */
    Trial probes(double stray, double withSpeed, double noisy, double remounted) {
        int count = random.nextInt(noisy > 1 || remounted > 0 ? 2 : 1, 5);
        int rolls = random.nextBoolean() ? 12 : 24;
        int settings = rolls * random.nextInt(4, 8);
        int speeds = withSpeed > 0 || random.nextBoolean() ? 2 : 1;
        int spoiled = random.nextInt(settings);
        double noise = random.nextDouble(0.5, 4);
        truth = random.nextDouble(-0.8, 0.8);
        double deltaY = random.nextDouble(-0.8, 0.8);
        List<String> keys = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            keys.add("{\"id\": \"P%d\", \"holes\": %d}".formatted(number, random.nextInt(5, 7)));
            var probe = new SimulatedProbe(random.nextLong(), number == 0 ? noisy * noise : noise);
            for (int i = 0; i < speeds * settings; i++) {
                double tilt = 5.0 * Math.floorDiv(i % settings, rolls);
                double roll = 360.0 * (i % rolls) / rolls;
                double speed = i < settings ? SPEED : 1.4 * SPEED;
                boolean isSpoiled = number == 0 && i == spoiled;
                double error = (isSpoiled ? stray : 0) + (number == 0 ? remounted : 0);
                double[] pressures = probe.onRig(tilt + error, roll, truth, deltaY, speed);
                pressures[1] *= i < settings ? 1 : 1 + withSpeed;
                add(
                        "P" + number,
                        Map.of("beta1", Math.toRadians(tilt), "beta2", Math.toRadians(roll), "speed", speed),
                        pressures,
                        isSpoiled);
            }
        }
        return conclude(
                new ProbeCalibrationAnalysis(),
                "{\"water\": {\"density\": 1000}, \"options\": {\"misalignment\": \"joint\"}, \"probes\": " + keys
                        + "}",
                null);
    }

    /**
     * Three to six radii in steps of 5°, 10° or 15°, which are halved near the top in every second survey. The peak there is 0.1 to 0.4 deep, with a σ of 6° to 30°. Each vx scatters by up to 0.005, besides the pressures' noise.
     *
     * @param calibration of {@code new SimulatedProbe(1, …)} as probe A
     * @param stray the error of one vx
     * @param missing how many angles in a row are not measured
     */
    Trial wake(Result calibration, double stray, int missing) {
        int radii = random.nextInt(3, 7);
        List<Double> angles = angles(5 * random.nextInt(1, 4), random.nextBoolean());
        int gap = random.nextInt(angles.size() - missing);
        angles.subList(gap, gap + missing).clear();
        int spoiled = random.nextInt(radii * angles.size());
        double depth = random.nextDouble(0.1, 0.4);
        double width = random.nextDouble(6, 30);
        double scatter = random.nextDouble(0.005);
        var probe = new SimulatedProbe(1, random.nextDouble(0.5, 4)).reseeded(random.nextLong());
        for (int i = 0; i < radii * angles.size(); i++) {
            double radius = 0.04 + 0.06 * Math.floorDiv(i, angles.size()) / (radii - 1);
            double degrees = angles.get(i % angles.size()) + 0.05 * random.nextGaussian();
            double theta = Math.toRadians(degrees);
            double peak = depth * (1.28 - 4 * radius) * Math.exp(-Math.pow(degrees / width, 2) / 2);
            double vx = 0.7 + 2 * radius - 0.04 * Math.cos(theta) - peak + scatter * random.nextGaussian();
            double[] pressures = probe.inWake(
                    vx + (i == spoiled ? stray : 0),
                    -0.06 * Math.sin(theta),
                    0.06 * Math.cos(theta) - 0.02,
                    0.1,
                    SPEED);
            add("A", Map.of("radius", radius, "theta", theta, "speed", SPEED), pressures, i == spoiled);
        }
        // The mean vx is straight in r, so the annulus's mean is that at its centroid.
        double centroid = 2 * (Math.pow(0.1, 3) - Math.pow(0.04, 3)) / 3 / (0.1 * 0.1 - 0.04 * 0.04);
        truth = 0.3 - 2 * centroid + depth * (1.28 - 4 * centroid) * width * Math.sqrt(2 * Math.PI) / 360;
        return conclude(new WakeSurveyAnalysis(), "{\"water\": {\"density\": 1000}}", calibration);
    }

    private static List<Double> angles(int step, boolean isFinerAtTop) {
        List<Double> angles = new ArrayList<>();
        for (int theta = -180; theta < 180; theta += step) {
            angles.add((double) theta);
            if (isFinerAtTop && theta >= -30 && theta < 30) {
                angles.add(theta + step / 2.0);
            }
        }
        return angles;
    }

    private void add(String probe, Map<String, Double> setting, double[] pressures, boolean isSpoiled) {
        Map<String, Double> values = new HashMap<>(setting);
        for (int port = 1; port <= pressures.length; port++) {
            values.put("p" + port, pressures[port - 1]);
        }
        String id = "points#" + (points.size() + 1);
        points.add(new Point(id, values, probe.isEmpty() ? Map.of() : Map.of("probe", probe)));
        faulty = isSpoiled ? id : faulty;
    }

    private Trial conclude(Analysis<SteadyRun> analysis, String keys, Result calibration) {
        var findings = new Findings();
        analysis.conclude(
                new Evidence<>(Settings.of(Json.parseObject(keys)), points, List.of(), Map.of(), calibration),
                findings);
        return new Trial(findings, faulty, truth);
    }
}
