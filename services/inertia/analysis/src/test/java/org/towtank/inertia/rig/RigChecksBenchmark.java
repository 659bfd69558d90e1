package org.towtank.inertia.rig;

import java.util.List;
import java.util.function.Consumer;
import org.towtank.inertia.Campaigns;
import org.towtank.inertia.Trial.Recorded;

/** Prints the figures of docs/kinds/towing-rig.md: coverage, false alarms, and the faults that are found. */
public final class RigChecksBenchmark {
    private RigChecksBenchmark() {}

    public static void main(String[] arguments) {
        measure("speeds", 200, line -> {}, 1);
        measure(
                "positions",
                200,
                line -> {
                    line.recordsPosition = true;
                    line.noise = 0.0002;
                },
                1);
        for (double scatter : new double[] {0.003, 0.03}) {
            measure("friction scatters by " + scatter + " N", 100, line -> line.frictionScatter = scatter, 1);
        }
        for (double scatter : new double[] {0.1, 0.2}) {
            measure("friction scatters by " + scatter + " N", 50, line -> line.frictionScatter = scatter, 1);
        }
        for (double slip : new double[] {1.003, 1.01}) {
            measure("one weight times " + slip, 50, line -> {}, slip);
        }
    }

    private static void measure(String label, int count, Consumer<SimulatedLine> change, double slip) {
        var campaigns = Campaigns.of(count, seed -> {
            var line = new SimulatedLine(seed);
            change.accept(line);
            List<Recorded> runs = line.runs();
            runs.set(4, runs.get(4).scaled("weight", slip));
            return line.analyse(runs);
        });
        campaigns.print(label, "efficiency", SimulatedLine.EFFICIENCY);
        campaigns.print(label, "movingMass", SimulatedLine.MOVING_MASS);
        campaigns.print(label, "loss0", SimulatedLine.DRY_LOSS);
    }
}
