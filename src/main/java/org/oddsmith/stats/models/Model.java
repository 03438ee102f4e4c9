package org.oddsmith.stats.models;

/**
 * A model that a study can ask for.
 *
 * @param dimensions the M of RC(M), and 0 for the other kinds
 */
public record Model(Kind kind, int dimensions) {
    public enum Kind {
        INDEPENDENCE,
        UNIFORM,
        ROW,
        COLUMN,
        ROW_COLUMN,
        RC,
        RC1_HOMOGENEOUS,
        SYMMETRY,
        QUASI_SYMMETRY,
        SATURATED,
        CONDITIONAL_INDEPENDENCE,
        COMMON_ASSOCIATION,
        UNIDIFF
    }

    public static Model of(Kind kind) {
        return new Model(kind, 0);
    }

    public static Model rc(int dimensions) {
        return new Model(Kind.RC, dimensions);
    }

    /** Returns whether it is one model for all layers, and not one for each. */
    public boolean spansLayers() {
        return kind == Kind.CONDITIONAL_INDEPENDENCE || kind == Kind.COMMON_ASSOCIATION || kind == Kind.UNIDIFF;
    }

    /** Returns whether rows and columns must be the same categories, in the same order. */
    public boolean needsSquare() {
        return kind == Kind.RC1_HOMOGENEOUS || kind == Kind.SYMMETRY || kind == Kind.QUASI_SYMMETRY;
    }

    public boolean usesRowScores() {
        return kind == Kind.UNIFORM || kind == Kind.COLUMN || kind == Kind.ROW_COLUMN;
    }

    public boolean usesColumnScores() {
        return kind == Kind.UNIFORM || kind == Kind.ROW || kind == Kind.ROW_COLUMN;
    }

    /** Returns whether it reproduces the diagonal as it stands. */
    public boolean fitsDiagonal() {
        return kind == Kind.SYMMETRY || kind == Kind.QUASI_SYMMETRY || kind == Kind.SATURATED;
    }

    /** Returns whether it multiplies parameters, so that its likelihood may have several maxima. */
    public boolean needsStarts() {
        return kind == Kind.RC || kind == Kind.RC1_HOMOGENEOUS || kind == Kind.UNIDIFF;
    }

    public Formulation on(Setting setting) {
        return switch (kind) {
            case INDEPENDENCE, UNIFORM, ROW, COLUMN, ROW_COLUMN -> new FixedScores(this, setting);
            case RC -> new RowColumn(dimensions, setting);
            case RC1_HOMOGENEOUS -> new Homogeneous(setting);
            case SYMMETRY, QUASI_SYMMETRY, SATURATED, CONDITIONAL_INDEPENDENCE, COMMON_ASSOCIATION ->
                new FreePattern(kind, setting);
            case UNIDIFF -> new Unidiff(setting);
        };
    }
}
