package org.towtank.inertia.yaw;

import java.util.Arrays;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Settings;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;

/** The paper's W = ∫(η·M − f0·sign Ω − f1·Ω)·Ω dt − J·Ω1·(ω_back + Ω1/2): what the motor gives less what the flywheel keeps. */
final class EnergyWork implements ServoWork {
    private static final int NOISE_DEGREE = 5;

    private final double flywheelInertia;
    private final Trace flywheel;
    private final Trace torque;
    /** ∫…Ω dt − J·Ω²/2. Its terms are many times their difference, so it is formed before binning. */
    private final Trace surplus;

    EnergyWork(Run run, Swing swing) {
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
    }

    @Override
    public double between(Trace angle, Trace flywheel, double from, double until, double rate) {
        Trace kept = surplus.keeping(i -> Arrays.binarySearch(angle.times(), surplus.times()[i]) >= 0);
        return kept.at(until) - kept.at(from) - flywheelInertia * flywheel.at(until) * rate;
    }

    @Override
    public double summedNoise(double from, double until) {
        // The start adds next to nothing, and its kink would pass for noise.
        Trace rates = flywheel.between(from + (until - from) / 4, until);
        Trace moments = torque.between(rates.start(), until);
        double rateNoise = new Smooth(rates, NOISE_DEGREE).noise();
        double momentNoise = new Smooth(moments, NOISE_DEGREE).noise();
        double variance = 0;
        for (int i = 0; i < rates.size(); i++) {
            variance += Math.pow(momentNoise * rates.values()[i], 2) + Math.pow(rateNoise * moments.values()[i], 2);
        }
        return Math.sqrt(variance) * rates.duration() / (rates.size() - 1);
    }
}
