package org.oddsmith.stats.models;

import java.util.List;
import org.oddsmith.stats.fit.Design;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Readout;

/** A model laid over one table: how it is fitted, and which of its parameters are reported. */
public interface Formulation {
    /** What a set of reported parameters is. */
    enum Role {
        /** One value, or one for each dimension. */
        PHI,
        /** By row. */
        ROW_EFFECT,
        /** By column. */
        COLUMN_EFFECT,
        /** By row and dimension. */
        ROW_SCORE,
        /** By column and dimension. */
        COLUMN_SCORE,
        /** By category of a square table. */
        SCORE,
        /** By category of a square table: log(m_ij / m_ji) is that of j less that of i. */
        SHIFT,
        /** By layer. */
        STRENGTH,
        /** By layer: its strength over the first layer's. */
        RATIO,
        /** By row and column. */
        INTERACTION
    }

    /**
     * A run of a readout's scalars, row by row.
     *
     * @param unit turns them from standardised scores to the scores as given
     */
    record ParameterSet(Role role, int rows, int columns, double unit) {
        static ParameterSet of(Role role, int rows) {
            return new ParameterSet(role, rows, 1, 1);
        }

        public int size() {
            return rows * columns;
        }
    }

    /** How the study wants estimated scores shown. */
    interface View {
        /** Mirrors dimensions, in place, in matrices that have a column for each. */
        void mirror(double[][]... scores);

        /** Returns the scalars followed by the x and y of each point in the plane that is plotted. */
        double[] append(double[] scalars, double[][] points);
    }

    /**
     * The reported parameters of one fit.
     *
     * @param degenerate whether the association has an empty dimension or two equal ones, where some parameters are
     *     undefined and the others have no normal distribution
     */
    record Report(Readout readout, boolean degenerate) {}

    Design design();

    /** Returns the sets, in the order of the readout. */
    List<ParameterSet> sets();

    Fit fit();

    Report report(Fit fit, View view);
}
