package org.towtank.gateway.control;

/** Ends the job in hand before its time. The message says why, as a clause. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean keepsRun;

    /** @param keepsRun whether a run that it ends still counts as complete */
    Halt(String reason, boolean keepsRun) {
        super(reason, null, false, false);
        this.keepsRun = keepsRun;
    }

    boolean keepsRun() {
        return keepsRun;
    }
}
