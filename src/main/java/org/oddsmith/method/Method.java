package org.oddsmith.method;

/** One value of {@code method:}. It keeps no state, and never touches a file or an output format. */
interface Method {
    Declaration declaration();

    /** Adds its results to the analysis, or throws {@link Analysis#refusal} for data that it cannot take. */
    void run(Analysis analysis);
}
