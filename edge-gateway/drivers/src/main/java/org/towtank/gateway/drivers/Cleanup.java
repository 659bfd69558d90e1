package org.towtank.gateway.drivers;

import java.util.List;

/** Freeing a card takes several calls, and one that fails must not leave the rest undone. */
public final class Cleanup {
    private Cleanup() {}

    /** Takes every step, then throws the first failure. */
    public static void all(List<Runnable> steps) {
        for (int i = 0; i < steps.size(); i++) {
            try {
                steps.get(i).run();
            } catch (RuntimeException failure) {
                List<Runnable> rest = steps.subList(i + 1, steps.size());
                throw after(failure, () -> all(rest));
            }
        }
    }

    /** Cleans up, and returns the failure to be thrown: a second one must not hide it. */
    public static RuntimeException after(RuntimeException failure, Runnable cleanup) {
        try {
            cleanup.run();
        } catch (RuntimeException second) {
            failure.addSuppressed(second);
        }
        return failure;
    }
}
