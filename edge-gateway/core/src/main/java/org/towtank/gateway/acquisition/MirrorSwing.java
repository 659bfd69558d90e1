package org.towtank.gateway.acquisition;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.gateway.programme.MirrorSetup;
import org.towtank.numerics.Refusal;

/**
 * The yaw-inertia stand's sequence. It records the free swing up to its reversal, holds the hull there, and then drives
 * the flywheel so that the hull retraces the swing backwards. Angles are in radians, and times in rows.
 */
public final class MirrorSwing implements RunPlan {
    static final double USUAL_LIMIT_SECONDS = 120;

    private static final double LEAST_TWIST = Math.toRadians(2);
    private static final double WORST_ERROR = Math.toRadians(5);
    private static final double FIT_SECONDS = 0.15;
    /** The return goes on past the bar's rest, to this part of the twist, so that it covers all of the slowing. */
    private static final double RETURN_TO = 0.3;

    private enum Stage {
        SWING,
        HOLD,
        RETURN,
        OVER
    }

    private final MirrorSetup setup;
    private final double rateHz;
    private final double limitSeconds;
    private final ObjDoubleConsumer<String> move;
    private final ObjDoubleConsumer<String> steer;

    private Stage stage = Stage.SWING;
    private double[] swing = new double[1024];
    private int swingRows;
    private long row = -1;
    private double twist;
    private boolean hasCrossed;
    private double reversalRow;
    private double returnRow;
    private double error;
    private double errorIntegral;
    private double errorDoubleIntegral;

    /** @param move sends a position axis somewhere; {@code steer} sets a speed axis's speed */
    public MirrorSwing(
            MirrorSetup setup,
            double rateHz,
            double limitSeconds,
            ObjDoubleConsumer<String> move,
            ObjDoubleConsumer<String> steer) {
        this.setup = setup;
        this.rateHz = rateHz;
        this.limitSeconds = limitSeconds;
        this.move = move;
        this.steer = steer;
    }

    @Override
    public int accept(double[][] columns, int rows) {
        int taken = 0;
        for (; taken < rows && !isOver(); taken++) {
            row++;
            double angle = setup.angleUnit().toSi(columns[setup.angleChannel()][taken]);
            if (stage == Stage.SWING) {
                remember(angle);
            } else if (stage == Stage.RETURN) {
                compare(angle);
            }
        }
        act();
        if (!isOver() && row > limitSeconds * rateHz) {
            throw Refusal.of(
                    "the hull had not swung out and back after %s s. Twist it by 2° or more and let go", limitSeconds);
        }
        return taken;
    }

    @Override
    public boolean isOver() {
        return stage == Stage.OVER;
    }

    @Override
    public boolean mayEndEarly() {
        return false;
    }

    private void remember(double angle) {
        if (swingRows == swing.length) {
            swing = Arrays.copyOf(swing, 2 * swingRows);
        }
        swing[swingRows++] = angle;
        hasCrossed |= Math.abs(twist) >= LEAST_TWIST && angle / twist < -0.05;
        if (!hasCrossed && Math.abs(angle) > Math.abs(twist)) {
            twist = angle;
        }
    }

    /** Motors are commanded once per read, for the newest row. */
    private void act() {
        AxisSpec clamp = setup.clamp();
        if (stage == Stage.SWING && hasCrossed && findReversal()) {
            stage = clamp == null ? Stage.RETURN : Stage.HOLD;
            returnRow = reversalRow;
            if (clamp != null) {
                move.accept(clamp.name(), clamp.highest());
            }
        } else if (stage == Stage.HOLD && clamp != null) {
            // The clamp lets go about halfway through its stroke.
            double strokeRows = (clamp.highest() - clamp.lowest()) / clamp.rate() * rateHz;
            if (row >= reversalRow + 2 * strokeRows + setup.holdSeconds() * rateHz + FIT_SECONDS * rateHz) {
                move.accept(clamp.name(), clamp.lowest());
                stage = Stage.RETURN;
                returnRow = row + strokeRows / 2;
            }
        } else if (stage == Stage.RETURN) {
            steer.accept(
                    setup.flywheel(), flywheelSpeed() / setup.flywheelUnit().factor());
        }
    }

    /** Fits a parabola to the newest rows. Waiting to see the hull come back would be too late to hold it. */
    private boolean findReversal() {
        int count = Math.min(swingRows, Math.max(5, (int) (FIT_SECONDS * rateHz)));
        double middle = (count - 1) / 2.0;
        double meanSquare = (count * (double) count - 1) / 12;
        double slope = 0;
        double bend = 0;
        double bendNorm = 0;
        for (int i = 0; i < count; i++) {
            double x = i - middle;
            double square = x * x - meanSquare;
            double angle = swing[swingRows - count + i];
            slope += x * angle / (count * meanSquare);
            bend += square * angle;
            bendNorm += square * square;
        }
        double curvature = 2 * bend / bendNorm;
        double newestRate = slope + curvature * middle;
        if (newestRate * twist < 0 || curvature * twist <= 0) {
            return false;
        }
        reversalRow = Math.max(0, swingRows - 1 - newestRate / curvature);
        return true;
    }

    private void compare(double angle) {
        double mirrored = Math.max(0, reversalRow - Math.max(0, row - returnRow));
        int before = (int) mirrored;
        int after = Math.min(before + 1, swingRows - 1);
        double wanted = swing[before] + (mirrored - before) * (swing[after] - swing[before]);
        error = wanted - angle;
        errorIntegral += error / rateHz;
        errorDoubleIntegral += errorIntegral / rateHz;
        if (Math.abs(error) > WORST_ERROR) {
            throw Refusal.of(
                    "the hull is %.1f° off its mirror image. Check the flywheel's direction and the inertiaRatio",
                    Math.toDegrees(Math.abs(error)));
        }
        if (wanted / twist >= RETURN_TO || mirrored == 0) {
            stage = Stage.OVER;
        }
    }

    /**
     * A PID law for the torque, with all three poles at the bandwidth. The torque on the hull is −J·dΩ/dt, so the speed
     * is that law's integral, and the noisy angle is never differentiated.
     */
    private double flywheelSpeed() {
        double pole = setup.bandwidth();
        return -setup.inertiaRatio()
                * pole
                * (3 * error + 3 * pole * errorIntegral + pole * pole * errorDoubleIntegral);
    }
}
