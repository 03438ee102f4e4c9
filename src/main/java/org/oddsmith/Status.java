package org.oddsmith;

/** How a run ended. */
public enum Status {
    /** All was done, and nothing differs. */
    DONE(0),
    /** A published figure or a verification differs. A site is still written. */
    DIFFERS(1),
    /** The input has errors, or a file could not be read or written. */
    BAD_INPUT(2);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    /** Returns the exit status that the command line gives. */
    public int exitCode() {
        return exitCode;
    }
}
