package org.towtank.gateway.control;

import java.time.Duration;
import java.util.function.Consumer;
import org.towtank.gateway.devices.TankClock;
import org.towtank.gateway.motion.Motion;
import org.towtank.gateway.programme.Equipment;
import org.towtank.gateway.programme.Progress;
import org.towtank.gateway.spool.Spool;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.SampleColumns;

/** The parts of a running gateway that its jobs work with. */
record Bench(
        GatewayConfig config,
        Devices devices,
        Equipment equipment,
        TankClock clock,
        Motion motion,
        Panel panel,
        Spool spool,
        Progress progress,
        Consumer<String> notes) {
    private static final Duration TICK = Duration.ofMillis(5);

    /** Lets a moment pass. Only the sequencer's thread calls it, since that one alone writes to the spool. */
    void tick() {
        journalMotion();
        clock.sleep(TICK);
    }

    void journalMotion() {
        motion.drainEvents(spool::append);
    }

    /** Refuses to record if that would eat into the disk's reserve. Nothing is ever deleted to make room. */
    void requireRoomFor(double seconds) {
        double needed = seconds * config.rateHz() * SampleColumns.bytesPerRow(equipment.channels());
        long free = spool.freeBytes();
        if (free - needed < config.keepFreeBytes()) {
            throw Refusal.of(
                    "The disk of %s has %.0f MB free. The run needs %.0f MB, and %.0f MB must stay free. Make room; nothing was deleted.",
                    config.spool(), free / 1e6, Math.ceil(needed / 1e6), config.keepFreeBytes() / 1e6);
        }
    }
}
