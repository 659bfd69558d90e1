package org.towtank.gateway.devices;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The time that devices live in. Only differences between its readings mean anything. */
public interface TankClock {
    TankClock REAL = new TankClock() {
        @Override
        public double seconds() {
            return System.nanoTime() / 1e9;
        }

        @Override
        public void sleep(Duration duration) {
            LockSupport.parkNanos(duration.toNanos());
        }
    };

    double seconds();

    /** Called by one thread only. A simulation's time passes just here, which makes it repeatable. */
    void sleep(Duration duration);
}
