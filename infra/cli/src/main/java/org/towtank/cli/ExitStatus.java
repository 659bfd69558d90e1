package org.towtank.cli;

/** What a command's process ends with. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;

    /** The input was refused, or the data determine nothing. */
    static final int REFUSED = 2;

    private ExitStatus() {}
}
