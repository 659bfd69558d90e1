package org.towtank.inertia.yaw;

import java.util.Arrays;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Settings;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.Trace;

/** The paper's W = ∫(η·M − f0·sign Ω − f1·Ω)·Ω dt − J·Ω1·(ω_back + Ω1/2): what the motor gives less what the flywheel keeps. */
final class EnergyWork implements ServoWork {

    private final double flywheelInertia;
    private final Trace flywheel;
    private final Trace torque;
    private final double rateNoise;
    private final double torqueNoise;
    /** ∫…Ω dt − J·Ω²/2. Its terms are many times their difference, so it is formed before binning. */
    private final Trace surplus;

    /** @param driven binned samples of the return, in which the noise is measured */
    EnergyWork(Run run, Swing swing, Stretch driven) {
        Settings rig = run.campaign().at("rig");
        flywheelInertia = rig.number("flywheelInertia");
        double efficiency = rig.number("efficiency");
        double[] friction = rig.numbers("friction");
        double[] times = swing.flywheel().times();
        double[] rates = swing.flywheel().values();
        Trace recorded = new Trace(run.times(), run.series(YawInertia.TORQUE))
                .between(swing.flywheel().start(), swing.flywheel().end());
        // The motor speeds the flywheel up, so its torque has the flywheel's sense, however the channel is wired.
        double sense =
                Math.signum(recorded.between(Peak.highestOf(swing.angle()).time(), recorded.end())
                        .mean());
        Trace shaft = recorded.map(moment -> sense * efficiency * moment);
        double[] power = new double[rates.length];
        Arrays.setAll(
                power,
                i -> (shaft.values()[i] - friction[0] * Math.signum(rates[i]) - friction[1] * rates[i]) * rates[i]);
        double[] energy = new Trace(times, power).integrated().values();
        // Euler and Maclaurin's end correction, without which a slowly sampled record reads high.
        Trace powerRise = new Trace(times, power).differentiated();
        double correction = swing.step() * swing.step() / 12;
        Arrays.setAll(
                energy,
                i -> energy[i] - correction * powerRise.at(times[i]) - flywheelInertia * rates[i] * rates[i] / 2);
        surplus = swing.binned(new Trace(times, energy));
        flywheel = swing.binned(swing.flywheel());
        torque = swing.binned(shaft);
        rateNoise = Leg.noiseOf(flywheel.slice(driven));
        torqueNoise = Leg.noiseOf(torque.slice(driven));
    }

    @Override
    public double between(Trace angle, double from, double until, double rate) {
        return surplus.at(until) - surplus.at(from) - flywheelInertia * flywheel.at(until) * rate;
    }

    @Override
    public double[] errors(Trace angle, double from, double until, double rate) {
        int size = flywheel.size();
        double[] shares = flywheel.stepsWithin(from, until);
        double step = flywheel.duration() / (size - 1);
        double[] errors = new double[2 * size];
        for (int i = 0; i < size; i++) {
            double seconds = step * (shares[i] + shares[i + 1]) / 2;
            double shareOfEnd = Math.max(0, shares[i] - shares[i + 1]);
            double spin = flywheel.values()[i];
            errors[i] = rateNoise * (seconds * torque.values()[i] - shareOfEnd * flywheelInertia * (spin + rate));
            errors[size + i] = torqueNoise * seconds * spin;
        }
        return errors;
    }
}
