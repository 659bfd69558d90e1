package org.towtank.calibration.sensor;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.towtank.campaign.data.FreeUnits;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;

/** The loads between which a calibration is to be used. */
record LoadRange(double lowest, double highest) {
    private static final double LEAST_SHARE_OF_RANGE = 0.1;
    private static final double LEAST_SHARE_OF_LOAD = 0.01;

    /** The key {@code range}, or else the loads applied. Refuses loads that span too little of it. */
    static LoadRange of(Loading loading, int index, Settings campaign) {
        Component component = loading.components().get(index);
        var applied = new LoadRange(loading.lowest(index), loading.highest(index));
        Settings all = campaign.at("range");
        if (all.node().isArray() ? loading.components().size() > 1 : !namesOnly(all, loading)) {
            throw new KeyRefusal(
                    "range",
                    all.node()
                            + " does not fit the columns. Give [lowest, highest] for a sensor, and one such pair per component for a balance.");
        }
        Settings key = all.node().isArray() ? all : all.member(component.name());
        if (key.node().isMissingNode()) {
            double largest = Math.max(Math.abs(applied.lowest), Math.abs(applied.highest));
            applied.requireSpan(component, LEAST_SHARE_OF_LOAD, largest, "the largest load");
            return applied;
        }
        double[] ends = DoubleStream.of(
                        key.node().path(0).asDouble(), key.node().path(1).asDouble())
                .map(typed(campaign, component))
                .toArray();
        if (ends[0] >= ends[1]) {
            throw new KeyRefusal(key.path(), key.node() + " is empty. Give the lowest load first.");
        }
        applied.requireSpan(component, LEAST_SHARE_OF_RANGE, ends[1] - ends[0], "the sensor's range");
        return new LoadRange(ends[0], ends[1]);
    }

    /** Converts a load that is typed in the campaign file. */
    static DoubleUnaryOperator typed(Settings campaign, Component component) {
        return FreeUnits.stated(campaign, component.load())
                .<DoubleUnaryOperator>map(unit -> unit::toSi)
                .orElse(DoubleUnaryOperator.identity());
    }

    private static boolean namesOnly(Settings ranges, Loading loading) {
        return ranges.names().stream().map(Component::new).allMatch(loading.components()::contains);
    }

    private void requireSpan(Component component, double share, double whole, String what) {
        if (highest - lowest < share * whole) {
            throw Refusal.of(
                    "The span of %s, %.6g to %.6g, is under %.0f %% of %s (%.6g). Spread the loads more widely.",
                    component.load(), lowest, highest, 100 * share, what, whole);
        }
    }
}
