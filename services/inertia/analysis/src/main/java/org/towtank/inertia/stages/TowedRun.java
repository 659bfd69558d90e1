package org.towtank.inertia.stages;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.ResultTable;
import org.towtank.inertia.Trace;

/**
 * All that is kept of one run: its speed, m/s, as a few dozen means over each stage.
 *
 * @param weight kg
 * @param fromPosition whether the speeds are differences of recorded positions
 */
public record TowedRun(
        String name,
        double weight,
        boolean fromPosition,
        Trace pull,
        @Nullable Trace coast) {

    public TowedRun withPull(Trace other) {
        return new TowedRun(name, weight, fromPosition, other, coast);
    }

    /** Of both stages. */
    public DoubleStream speeds() {
        return stages().flatMapToDouble(stage -> Arrays.stream(stage.values()));
    }

    /** Starts its row with its name, the times of its stages and its weight. */
    public ResultTable.Row addTo(ResultTable table) {
        return table.unit("s", "from", "to", "pullUntil")
                .unit("kg", "weight")
                .addRow()
                .with("run", name)
                .with("from", pull.start())
                .with("pullUntil", pull.end())
                .with("to", coast == null ? pull.end() : coast.end())
                .with("weight", weight);
    }

    Stream<Trace> stages() {
        return Stream.concat(Stream.of(pull), Stream.ofNullable(coast));
    }
}
