package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** Added yaw inertia from reversive swings on a torsion stand. */
public final class YawInertia implements Analysis<YawRun> {
    static final String ANGLE = "angle";
    static final String FLYWHEEL = "flywheel";
    static final String TORQUE = "torque";

    private static final String MOMENTUM = "momentum";
    private static final String ENERGY = "energy";

    private record Measured(EnergyBalance.Layout layout, MeasuredSwing swing) {}

    @Override
    public Kind kind() {
        return new Kind(
                "yaw-inertia",
                "Added yaw inertia on a torsion stand",
                List.of(
                        Key.group(
                                        "model",
                                        "the hull",
                                        Key.positive("length", "m"),
                                        Key.positive("yawInertia", "dry, with the motor's stator, kg·m²")
                                                .required())
                                .required(),
                        Key.group(
                                        "rig",
                                        "the torsion stand",
                                        Key.positive("stiffness", "of the torsion bar, N·m/rad")
                                                .required(),
                                        Key.positive("flywheelInertia", "kg·m²").required(),
                                        Key.of("efficiency", "of the motor", new NumberShape(0, false, 1, false)),
                                        Key.of(
                                                "friction",
                                                "of the flywheel: [N·m, N·m per rad/s]",
                                                new ListShape(NumberShape.NOT_NEGATIVE, 2, 2)))
                                .required(),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.choice("algorithm", "how the servo's work is found", MOMENTUM, ENERGY)
                                        .orElse(MOMENTUM))),
                List.of(),
                List.of(
                        Quantity.of(ANGLE, "the hull's angle from the bar's rest", Unit.DEGREE)
                                .alsoCalled("phi", "psi", "yaw", "yaw angle", "Угол"),
                        Quantity.of(FLYWHEEL, "the flywheel's rate relative to the hull", Dimension.ANGULAR_SPEED.si())
                                .alsoCalled("flywheel rate", "flywheel speed", "Маховик"),
                        Quantity.load(TORQUE, "the motor's torque", Dimension.MOMENT)
                                .alsoCalled("M", "motor torque", "Момент")));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(campaign.optionalText("options.algorithm").orElse(MOMENTUM), 2);
    }

    @Override
    public void requireColumns(Columns columns) {
        if (!columns.isRun()) {
            throw new Refusal("a swing is a time series. List it under \"runs\", not \"points\".");
        }
        columns.requireAny(ANGLE);
        columns.requireAny(FLYWHEEL);
        if (usesTorque(columns.campaign())) {
            columns.requireAny(TORQUE);
            for (String key : List.of("rig.efficiency", "rig.friction")) {
                if (!columns.campaign().has(key)) {
                    throw new KeyRefusal(key, "is needed by the energy algorithm. Add it, or use momentum.");
                }
            }
        }
    }

    @Override
    public Class<YawRun> reductionType() {
        return YawRun.class;
    }

    @Override
    public YawRun reduce(Run run) {
        Stand stand = Stand.of(run.campaign());
        List<MeasuredSwing> measured = new ArrayList<>();
        Choices choices = run.choices();
        for (Swing swing : new SwingFinder(run).swings()) {

            Optional<Measured> first = choices.hold("swing", () -> measure(run, stand, swing));
            first.map(found -> choices.areHeld()
                            ? balance(run, stand, swing, found.layout).measure(false)
                            : found.swing)
                    .ifPresent(measured::add);
        }
        if (measured.isEmpty()) {
            throw Refusal.of("%.3g samples a second are too few for its swings. Record faster.", 1 / run.step());
        }
        return new YawRun(run.name(), measured);
    }

    @Override
    public void conclude(Evidence<YawRun> evidence, Findings findings) {
        new YawReport(evidence.campaign(), evidence.runs(), evidence.choices(), findings).write();
    }

    private EnergyBalance balance(Run run, Stand stand, Swing swing, EnergyBalance.Layout layout) {
        ServoWork work = usesTorque(run.campaign())
                ? new EnergyWork(run, swing, layout.mirrored())
                : new MomentumWork(stand.flywheelInertia(), swing, layout.mirrored());
        return new EnergyBalance(stand, swing, work, layout);
    }

    private Optional<Measured> measure(Run run, Stand stand, Swing swing) {
        try {
            var layout = EnergyBalance.Layout.of(swing.binned(swing.angle()));
            return Optional.of(
                    new Measured(layout, balance(run, stand, swing, layout).measure(true)));
        } catch (Underdetermined tooCoarse) {
            run.warn(
                    YawWarnings.SWING_UNUSABLE,
                    "the swing from %.2f s has too few samples about its reversal.",
                    swing.angle().start());
            return Optional.empty();
        }
    }

    private boolean usesTorque(Settings campaign) {
        return algorithm(campaign).name().equals(ENERGY);
    }
}
