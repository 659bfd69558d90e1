package org.towtank.pmm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * A hull with known derivatives. It shares no formula with the analysis: Newton's laws are applied in the tank's axes to
 * differenced positions, and a term's value is read from its derivative's name.
 */
record SimulatedHull(Map<String, Double> derivatives, double mass) {
    static final double LENGTH = 3;
    static final double XG = 0.08;
    static final double DENSITY = 1000;

    private static final String LINEAR_PART = "Xuu -12 Xvv -30 Xrr 6 Xudot -8 Xvr 90 Xdd -20 "
            + "Yv -150 Yvdot -110 Yr 30 Yrdot -6 Yd -35 Nv -60 Nvdot -4 Nr -26 Nrdot -6 Nd 17 ";
    static final SimulatedHull LINEAR = of(LINEAR_PART);
    static final SimulatedHull MODULUS = of(LINEAR_PART
            + "Yv|v| -350 Yr|r| 12 Yv|r| -90 Yr|v| 60 Yddd 15 Nv|v| 25 Nr|r| -11 Nv|r| 14 Nr|v| -70 Nddd -8");
    static final SimulatedHull CUBIC =
            of(LINEAR_PART + "Yvvv -900 Yrrr 9 Yvvr 200 Yvrr -210 Yddd 15 Nvvv -30 Nrrr -9 Nvvr -160 Nvrr 40 Nddd -8");

    private static final double DT = 1e-3;

    /** The origin's place and the heading, in the tank's axes. */
    record Pose(double x, double y, double psi) {
        double[] centreOfGravity() {
            return new double[] {x + XG * Math.cos(psi), y + XG * Math.sin(psi)};
        }
    }

    /** @param pairs names and values, the values in units of 10⁻⁴ */
    private static SimulatedHull of(String pairs) {
        return new SimulatedHull(parse(pairs), 160);
    }

    /** Another hull, with this mass in kg and some other derivatives. */
    SimulatedHull but(double otherMass, String pairs) {
        Map<String, Double> all = new LinkedHashMap<>(derivatives);
        all.replaceAll((name, value) -> value * otherMass / mass);
        all.putAll(parse(pairs));
        return new SimulatedHull(all, otherMass);
    }

    double yawInertia() {
        return mass * 95 / 160;
    }

    private static Map<String, Double> parse(String pairs) {
        String[] words = pairs.strip().split(" ", -1);
        Map<String, Double> derivatives = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            derivatives.put(words[i], 1e-4 * Double.parseDouble(words[i + 1]));
        }
        return derivatives;
    }

    /** The derivatives, and what the analysis derives from them. */
    Map<String, Double> truth() {
        Map<String, Double> all = new LinkedHashMap<>(derivatives);
        double scaledMass = mass / (0.5 * DENSITY * Math.pow(LENGTH, 3));
        all.put("m-Yvdot", scaledMass - all.get("Yvdot"));
        all.put("Izz-Nrdot", yawInertia() / (0.5 * DENSITY * Math.pow(LENGTH, 5)) - all.get("Nrdot"));
        all.put(
                "stability",
                all.get("Yv") * (all.get("Nr") - scaledMass * XG / LENGTH)
                        - all.get("Nv") * (all.get("Yr") - scaledMass));
        return all;
    }

    /** X, Y and N on the balance. */
    double[] loads(DoubleFunction<Pose> path, double t, double rudder) {
        Pose before = path.apply(t - DT);
        Pose now = path.apply(t);
        Pose after = path.apply(t + DT);
        double[] earlier = velocity(before, now);
        double[] later = velocity(now, after);
        double[] velocity = velocity(before, after);
        double speed = Math.max(1e-9, Math.hypot(velocity[0], velocity[1]) / 2);
        Map<String, Double> factors = Map.of(
                "u", velocity[0] / 2 / speed,
                "v", velocity[1] / 2 / speed,
                "r", velocity[2] / 2 * LENGTH / speed,
                "d", rudder,
                "udot", (later[0] - earlier[0]) / DT * LENGTH / (speed * speed),
                "vdot", (later[1] - earlier[1]) / DT * LENGTH / (speed * speed),
                "rdot", (later[2] - earlier[2]) / DT * LENGTH * LENGTH / (speed * speed));
        double[] water = new double[3];
        double scale = 0.5 * DENSITY * LENGTH * LENGTH * speed * speed;
        derivatives.forEach((name, value) ->
                water["XYN".indexOf(name.charAt(0))] += scale * value * product(name.substring(1), factors));
        double[] acceleration = new double[2];
        Arrays.setAll(
                acceleration,
                i -> (after.centreOfGravity()[i] - 2 * now.centreOfGravity()[i] + before.centreOfGravity()[i])
                        / (DT * DT));
        double[] inBody = turned(acceleration[0], acceleration[1], now.psi);
        double spin = (yawInertia() - mass * XG * XG) * (later[2] - earlier[2]) / DT;
        return new double[] {
            water[0] - mass * inBody[0], water[1] - mass * inBody[1], LENGTH * water[2] - spin - XG * mass * inBody[1]
        };
    }

    private static double product(String term, Map<String, Double> factors) {
        if (term.isEmpty() || factors.containsKey(term)) {
            return factors.getOrDefault(term, 1.0);
        }
        return term.startsWith("|")
                ? Math.abs(factors.get(term.substring(1, 2)))
                : factors.get(term.substring(0, 1)) * product(term.substring(1), factors);
    }

    /** In the body's axes, per {@link #DT}. */
    private static double[] velocity(Pose from, Pose to) {
        double[] inBody = turned((to.x - from.x) / DT, (to.y - from.y) / DT, (from.psi + to.psi) / 2);
        return new double[] {inBody[0], inBody[1], (to.psi - from.psi) / DT};
    }

    private static double[] turned(double x, double y, double psi) {
        return new double[] {x * Math.cos(psi) + y * Math.sin(psi), y * Math.cos(psi) - x * Math.sin(psi)};
    }
}
