package org.towtank.calibration;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A calibration's table of points, from a rig that sits askew. */
final class RigTable {
    static final double DELTA_Z = -0.6;
    static final double DELTA_Y = 0.35;
    static final double[] USUAL_TILTS = {0, 5, 10, 15, 20};
    static final String WATER = "water: {density: 1000}";

    private final StringBuilder text = new StringBuilder("probe,beta1,beta2,speed,p1,p2,p3,p4,p5,p6\n");
    private double speed = 2;
    private double rollStep = 15;
    private Consumer<double[]> fault = pressures -> {};

    RigTable speed(double metresPerSecond) {
        speed = metresPerSecond;
        return this;
    }

    RigTable rollStep(double degrees) {
        rollStep = degrees;
        return this;
    }

    /** Changes the pressures of the turns that follow. */
    RigTable fault(Consumer<double[]> change) {
        fault = change;
        return this;
    }

    RigTable turns(String id, SimulatedProbe probe, double theta0, double... tilts) {
        for (double tilt : tilts) {
            for (int step = 0; step * rollStep < 360; step++) {
                double[] pressures = probe.onRig(tilt, step * rollStep + theta0, DELTA_Z, DELTA_Y, speed);
                fault.accept(pressures);
                text.append(Bench.line(id, tilt, step * rollStep, speed, cells(pressures)));
            }
        }
        return this;
    }

    static String cells(double[] pressures) {
        return Arrays.stream(pressures)
                .mapToObj(pressure -> Double.isNaN(pressure) ? "" : Double.toString(pressure))
                .collect(Collectors.joining(","));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
