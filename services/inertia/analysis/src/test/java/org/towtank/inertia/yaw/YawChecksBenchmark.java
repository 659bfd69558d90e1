package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.towtank.inertia.Campaigns;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Prints the figures of docs/kinds/yaw-inertia.md: coverage, false alarms, and the faults that are found. */
public final class YawChecksBenchmark {
    private YawChecksBenchmark() {}

    public static void main(String[] arguments) {
        for (int runs : new int[] {1, 2, 3, 6}) {
            measure(runs + " swings", "momentum", 300, runs, stand -> {}, 1);
        }
        measure("4 swings", "energy", 300, 4, stand -> {}, 1);
        measure("no pause", "momentum", 300, 4, stand -> stand.pause = 0, 1);
        measure(
                "0.1° of noise at 100 Hz",
                "momentum",
                300,
                4,
                stand -> {
                    stand.angleNoise = 0.1;
                    stand.rate = 100;
                },
                1);
        measure(
                "0.0005° of noise, a clamp 10 ms late",
                "momentum",
                300,
                4,
                stand -> {
                    stand.angleNoise = 0.0005;
                    stand.clampLag = 0.01;
                },
                1);
        for (double zero : new double[] {0.1, 0.2, 0.5}) {
            measure("a zero of " + zero + "°", "momentum", 100, 4, stand -> stand.zero = zero, 1);
        }
        for (double haste : new double[] {0.01, 0.02, 0.03}) {
            measure("a return too fast by " + haste, "momentum", 50, 4, stand -> stand.haste = haste, 1);
        }
        for (double gain : new double[] {1.03, 1.06, 1.1}) {
            measure("one flywheel's gain " + gain, "momentum", 50, 4, stand -> {}, gain);
        }
        for (double gain : new double[] {0.3, 2, 3, 4}) {
            Campaigns.of(
                            50,
                            seed -> SimulatedStand.analyse(
                                    "momentum",
                                    Trial.scaled(new SimulatedStand(seed).alternating(4), "flywheel", gain)))
                    .print("every flywheel's gain " + gain, "lambda66", SimulatedStand.LAMBDA);
        }
    }

    private static void measure(
            String label, String algorithm, int count, int runs, Consumer<SimulatedStand> change, double gain) {
        Campaigns.of(count, seed -> {
                    var stand = new SimulatedStand(seed);
                    change.accept(stand);
                    List<Recorded> records = new ArrayList<>(stand.alternating(runs));
                    records.set(0, records.get(0).scaled("flywheel", gain));
                    return SimulatedStand.analyse(algorithm, records);
                })
                .print(algorithm + ", " + label, "lambda66", SimulatedStand.LAMBDA);
    }
}
