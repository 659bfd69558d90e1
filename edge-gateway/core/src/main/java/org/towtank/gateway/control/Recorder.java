package org.towtank.gateway.control;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.GatewayState;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.TriggerState;
import org.towtank.gateway.acquisition.FixedLength;
import org.towtank.gateway.acquisition.MirrorSwing;
import org.towtank.gateway.acquisition.RunPlan;
import org.towtank.gateway.acquisition.RunWriter;
import org.towtank.gateway.acquisition.WholePeriods;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice.Start;
import org.towtank.gateway.devices.Overrun;
import org.towtank.gateway.programme.Condition;
import org.towtank.gateway.programme.MirrorSetup;
import org.towtank.numerics.Refusal;

/** Takes one run or zero from the cards into the spool. However it ends, the samples that were read are kept. */
final class Recorder {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);
    private static final int READ_ROWS = 4096;
    private static final double LONGEST_SILENCE_SECONDS = 5;
    /** A run that has begun may use the reserve, but leaves enough to be closed. */
    private static final double LAST_OF_RESERVE = 0.1;

    private final Bench bench;
    private final String campaign;
    private final Condition condition;
    private final RunRole role;
    private final String entry;
    private final double[][] columns;
    private @Nullable RunWriter writer;
    private @Nullable RunPlan plan;
    private double rateHz;

    /** @param entry JSON, for the event that opens the recording */
    Recorder(Bench bench, String campaign, Condition condition, RunRole role, String entry) {
        this.bench = bench;
        this.campaign = campaign;
        this.condition = condition;
        this.role = role;
        this.entry = entry;
        columns = new double[bench.equipment().channels().size()][READ_ROWS];
    }

    /**
     * Returns the recording's id if it is complete.
     *
     * @throws Halt if it is not, or never began
     */
    String record(Start start) {
        Halt ending = null;
        RunOutcome outcome = RunOutcome.COMPLETE;
        try {
            if (!acquire(start)) {
                acquire(Start.AT_ONCE);
            }
        } catch (Halt halt) {
            boolean isKept = halt.keepsRun() && role == RunRole.RUN && plan != null && plan.mayEndEarly();
            ending = isKept ? null : halt;
            outcome = isKept ? RunOutcome.COMPLETE : RunOutcome.ABORTED;
            if (isKept && RunPlan.longestSeconds(condition).isPresent()) {
                bench.notes()
                        .accept(condition.name() + " was stopped early, and counts as it is. To repeat it, select it.");
            }
        } catch (DeviceException | Refusal failure) {
            ending = new Halt(explain(failure), false);
            outcome = RunOutcome.FAILED;
        }
        if (ending != null || condition.steps().has("mirror")) {
            bench.motion().stop();
        }
        if (writer != null) {
            bench.journalMotion();
            writer.close(outcome, ending == null ? "" : String.valueOf(ending.getMessage()), bench.progress());
        }
        bench.panel().show(Panel.Recorded.NOTHING);
        if (ending != null) {
            throw ending;
        }
        return Objects.requireNonNull(writer).run();
    }

    /** False if the operator would not wait for the trigger. */
    private boolean acquire(Start start) {
        boolean isTriggered = start == Start.RISING_EDGE;
        Acquisition acquisition = bench.devices()
                .arm(
                        Settings.of(condition.entry()),
                        role == RunRole.ZERO,
                        bench.config().rateHz(),
                        start);
        try {
            rateHz = acquisition.rateHz();
            bench.panel().show(isTriggered ? TriggerState.WAITING : TriggerState.NONE);
            int rows = isTriggered ? awaitTrigger(acquisition) : awaitRows(acquisition);
            if (rows > 0) {
                follow(acquisition, rows, isTriggered);
            }
            return rows > 0;
        } finally {
            if (bench.panel().trigger() == TriggerState.WAITING) {
                bench.panel().show(TriggerState.NONE);
            }
            release(acquisition);
        }
    }

    private int awaitTrigger(Acquisition acquisition) {
        double timeout = condition.steps().number("triggerTimeout");
        double deadline = bench.clock().seconds() + timeout;
        bench.panel().show(GatewayState.ARMED);
        bench.notes().accept(condition.name() + " is armed, and waits for the trigger.");
        while (true) {
            int rows = acquisition.read(columns);
            if (rows > 0) {
                bench.panel().show(TriggerState.FIRED);
                return rows;
            }
            bench.panel().checkHalt();
            if (bench.panel().isStartRequested()) {
                return 0;
            }
            if (bench.clock().seconds() > deadline) {
                bench.panel().show(TriggerState.TIMED_OUT);
                throw Refusal.of("no trigger came within %s s. Check its wire to every input card", timeout);
            }
            bench.tick();
        }
    }

    /** A halt is heeded only once the card is empty, so that what it still holds is kept. */
    private int awaitRows(Acquisition acquisition) {
        double deadline = bench.clock().seconds() + LONGEST_SILENCE_SECONDS + 2 / rateHz;
        while (true) {
            int rows = acquisition.read(columns);
            if (rows > 0) {
                return rows;
            }
            bench.panel().checkHalt();
            if (bench.clock().seconds() > deadline) {
                throw Refusal.of("an input card has delivered nothing for %.0f s", LONGEST_SILENCE_SECONDS);
            }
            bench.tick();
        }
    }

    private void follow(Acquisition acquisition, int firstRows, boolean isTriggered) {
        RunPlan watching = plan(isTriggered);
        RunWriter out = new RunWriter(bench.spool(), opening(firstRows), rateHz);
        plan = watching;
        writer = out;
        if (role == RunRole.RUN) {
            bench.panel().show(GatewayState.RECORDING);
        }
        double nextDiskCheck = 0;
        for (int rows = firstRows; ; rows = awaitRows(acquisition)) {
            int belonging = rows;
            try {
                belonging = watching.accept(columns, rows);
            } finally {
                out.add(columns, belonging);
            }
            double seconds = out.rows() / rateHz;
            bench.panel().show(new Panel.Recorded(out.run(), seconds));
            if (watching.isOver()) {
                return;
            }
            if (seconds >= nextDiskCheck) {
                nextDiskCheck = seconds + 1;
                if (bench.spool().freeBytes() < LAST_OF_RESERVE * bench.config().keepFreeBytes()) {
                    throw new Refusal("the spool's disk is all but full");
                }
            }
            if (rows < READ_ROWS) {
                bench.panel().checkHalt();
                bench.tick();
            }
        }
    }

    private RunPlan plan(boolean isTriggered) {
        Settings steps = condition.steps();
        if (role == RunRole.ZERO) {
            return new FixedLength(steps.number("zeroSeconds"), rateHz);
        }
        double longest = RunPlan.longestSeconds(condition).orElse(Double.POSITIVE_INFINITY);
        if (steps.has("mirror")) {
            MirrorSetup setup = MirrorSetup.of(steps.at("mirror"), bench.equipment());
            return new MirrorSwing(setup, rateHz, longest, bench.panel()::move, bench.panel()::steer);
        }
        if (!steps.has("periods")) {
            return new FixedLength(longest, rateHz);
        }
        int periods = (int) steps.number("periods");
        double period = condition.entry().path("period").asDouble();
        return bench.equipment()
                .findChannel("trigger")
                .<RunPlan>map(channel -> new WholePeriods(
                        periods, period, rateHz, channel, steps.number("triggerLevel"), isTriggered, bench.notes()))
                .orElseGet(() -> new FixedLength(periods * period, rateHz));
    }

    private RunOpened opening(int rowsSoFar) {
        Instant now = Instant.now();
        String run = STAMP.format(now) + "-" + UUID.randomUUID().toString().substring(0, 8);
        long started = now.toEpochMilli() * 1000 - Math.round(1e6 * rowsSoFar / rateHz);
        return new RunOpened(campaign, run, role, entry, bench.equipment().channels(), rateHz, started, 0L);
    }

    private String explain(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
        if (writer == null) {
            return message;
        }
        return String.format(
                Locale.ROOT,
                "%s from %.3f s (sample %d) on: %s",
                failure instanceof Overrun ? "samples are lost" : "nothing is recorded",
                writer.rows() / rateHz,
                writer.rows(),
                message);
    }

    /** A card that won't stop does not spoil the samples that it has delivered. */
    private void release(Acquisition acquisition) {
        try {
            acquisition.close();
        } catch (DeviceException e) {
            bench.notes().accept("An input card did not stop: " + e.getMessage());
        }
    }
}
