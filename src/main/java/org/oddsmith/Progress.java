package org.oddsmith;

/** Hears how far a run has come. It is called from the working threads, one call at a time. */
@FunctionalInterface
public interface Progress {
    /** Takes the share of the steps that are done, from 0 to 1, and a few words on the latest to start. */
    void update(double share, String activity);
}
