package org.towtank.gateway.programme;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.data.ZeroTiming;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.engine.analyser.ClosingZero;
import org.towtank.engine.analyser.Entries;
import org.towtank.engine.analyser.Preflight;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Units;
import org.towtank.schemas.RunTally;

/**
 * Checks one condition against the equipment and, if it is installed, the analysis. Refusals name keys from the
 * condition down.
 */
record ConditionReader(Equipment equipment, @Nullable Analysis<?> analysis, Campaign campaign) {
    private static final GroupShape OWN_KEYS =
            new GroupShape(List.of(Key.text("name", "unique in the programme").required())).with(StepKeys.SHAPE.keys());

    Condition read(ObjectNode given) {
        for (String key : List.of("file", "zero", ClosingZero.KEY, ZeroTiming.KEY, "rate")) {
            if (given.has(key)) {
                throw new KeyRefusal(
                        key, "is not for a programme. Zeros are set by \"zeros\", and the rate in the config file.");
            }
        }
        ObjectNode keys = analysis == null
                ? OWN_KEYS.check(given, "", Shape.Unknown.KEEP)
                : OWN_KEYS.with(CommonKeys.entry(analysis.kind()).keys()).check(given, "", Shape.Unknown.REFUSE);
        Settings steps = Settings.of(StepKeys.SHAPE.withDefaults(keys.deepCopy().retain(StepKeys.names())));
        ObjectNode entry = keys.remove(StepKeys.names());
        var condition = new Condition(entry, targets(entry, steps), steps);
        checkLength(condition);
        if (analysis != null) {
            rehearse(condition, analysis);
        }
        return condition;
    }

    /** An entry's key that is also an axis's name sets that axis, so that the two can't disagree. */
    private Map<String, Double> targets(ObjectNode entry, Settings steps) {
        Map<String, Double> targets = new LinkedHashMap<>();
        for (AxisSpec axis : equipment.axes()) {
            String name = axis.name();
            if (entry.has(name)) {
                requireSameUnit(axis);
                double target = NumberShape.ANY
                        .check(entry.path(name), name, Shape.Unknown.REFUSE)
                        .asDouble();
                equipment.checkTarget(name, target, name);
                targets.put(name, target);
            }
        }
        for (String name : steps.at("axes").names()) {
            Settings target = steps.at("axes").member(name);
            equipment.checkTarget(name, target.node().asDouble(), target.path());
            if (targets.put(name, target.node().asDouble()) != null) {
                throw new KeyRefusal(target.path(), "the key \"" + name + "\" already sets this axis. Keep that one.");
            }
        }
        return Collections.unmodifiableMap(targets);
    }

    private void requireSameUnit(AxisSpec axis) {
        if (analysis == null) {
            return;
        }
        for (var quantity : analysis.kind().quantities()) {
            var unit = quantity.unit();
            boolean differs = Units.parse(axis.unit(), unit.dimension())
                    .filter(own -> own.dimension() == unit.dimension() && own.factor() != unit.factor())
                    .isPresent();
            if (quantity.name().equals(axis.name()) && differs) {
                throw new KeyRefusal(
                        axis.name(),
                        "is in " + unit.symbol() + ", but its axis is in " + axis.unit() + ". Change the axis's unit.");
            }
        }
    }

    private void checkLength(Condition condition) {
        Settings steps = condition.steps();
        if (steps.has("periods")) {
            if (steps.has("seconds") || steps.has("mirror")) {
                throw new KeyRefusal("periods", "cannot go with \"seconds\" or \"mirror\". Keep one.");
            }
            if (!condition.entry().has("period")) {
                throw new KeyRefusal("periods", "needs the nominal \"period\", in seconds. Add it.");
            }
            condition
                    .entry()
                    .set(
                            "period",
                            NumberShape.POSITIVE.check(
                                    condition.entry().path("period"), "period", Shape.Unknown.REFUSE));
        }
        if (steps.has("mirror")) {
            var unused = MirrorSetup.of(steps.at("mirror"), equipment);
        }
    }

    /** Shows the analysis an empty run with these keys and channels, as it will later see the real one. */
    private void rehearse(Condition condition, Analysis<?> installed) {
        String run = condition.name();
        Campaign measured = campaign.after(new RunOpened(
                        campaign.id().value(),
                        run,
                        RunRole.RUN,
                        Json.canonical(condition.entry()),
                        equipment.channels(),
                        1.0,
                        0L,
                        0L))
                .after(new RunTally().close(campaign.id().value(), run, RunOutcome.COMPLETE, ""));
        try {
            Preflight.check(
                    Entries.of(measured, installed.kind()).get(0), installed, Preflight.settings(measured, installed));
        } catch (Refusal refusal) {
            throw new KeyRefusal("", "run " + run + " could not be analysed: " + refusal.reason());
        }
    }
}
