package org.oddsmith;

/** Tables printed in the papers. */
public final class PaperTables {
    /** Tomizawa, Hirano and Ikeno, Table 1, from Agresti (1984). */
    public static final double[][] IDEOLOGY = {{143, 156, 100}, {119, 210, 141}, {15, 72, 127}};

    /** Tomizawa, Hirano and Ikeno, Table 2, from Andersen (1990). */
    public static final double[][] DANISH = {
        {45, 64, 160, 74}, {99, 107, 174, 90}, {57, 85, 153, 103}, {168, 287, 415, 342}, {83, 346, 361, 399}
    };

    /** Tomizawa, Hirano and Ikeno, Table 3, from Stuart (1953). */
    public static final double[][] VISION = {
        {1520, 266, 124, 66}, {234, 1512, 432, 78}, {117, 362, 1772, 205}, {36, 82, 179, 492}
    };

    /** Beh and Davy, Table 1, from Srole and others. */
    public static final double[][] MENTAL_HEALTH = {
        {64, 57, 57, 72, 36, 21}, {94, 94, 105, 141, 97, 71}, {58, 54, 65, 77, 54, 54}, {46, 40, 60, 94, 78, 71}
    };

    /** Beh and Davy, Table 2, from Clogg (1982): schooling by siblings, a layer for each level of happiness. */
    public static final double[][][] HAPPINESS = {
        {{15, 34, 36, 22, 61}, {31, 60, 46, 25, 26}, {35, 45, 30, 13, 8}, {18, 14, 3, 3, 4}},
        {{17, 53, 70, 67, 79}, {60, 96, 45, 40, 31}, {63, 74, 39, 24, 7}, {15, 15, 9, 2, 1}},
        {{7, 20, 23, 16, 36}, {5, 12, 11, 12, 7}, {5, 10, 4, 4, 3}, {2, 1, 2, 0, 1}}
    };

    private PaperTables() {}
}
