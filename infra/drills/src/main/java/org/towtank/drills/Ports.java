package org.towtank.drills;

import java.util.concurrent.ThreadLocalRandom;
import org.towtank.embedded.Loopback;

/** Free loopback ports below those that the system gives to outgoing connections, so a killed server gets its own back. */
final class Ports {
    private int next = ThreadLocalRandom.current().nextInt(20_000, 30_000);

    int port() {
        do {
            next++;
        } while (!Loopback.isFree(next));
        return next;
    }

    String address() {
        return Loopback.HOST + ":" + port();
    }
}
