package org.oddsmith.stats.joint;

import java.util.List;

/** One of the eight models Aₖ ≈ X D Yᵀ of de Rooij and Anderson (23): each factor is free for each table, or common. */
public record JointModel(boolean freeX, boolean freeD, boolean freeY) {
    /** In the order of their Table 2. */
    public static final List<JointModel> ALL = List.of(
            new JointModel(true, true, true),
            new JointModel(true, true, false),
            new JointModel(false, true, true),
            new JointModel(true, false, true),
            new JointModel(true, false, false),
            new JointModel(false, false, true),
            new JointModel(false, true, false),
            new JointModel(false, false, false));

    /** Returns a name such as "X Dk Y". */
    public String name() {
        return (freeX ? "Xk" : "X") + (freeD ? " Dk" : " D") + (freeY ? " Yk" : " Y");
    }

    /** An orthonormal factor with I rows has IM − M(M + 1)/2 parameters, D has M, and a free one counts for each table. */
    public long parameters(long rows, long columns, long tables, long dimensions) {
        long constraints = dimensions * (dimensions + 1) / 2;
        return (rows * dimensions - constraints) * (freeX ? tables : 1)
                + dimensions * (freeD ? tables : 1)
                + (columns * dimensions - constraints) * (freeY ? tables : 1);
    }

    /** Returns whether SVDs give the best fit outright: those of the tables, or that of their mean. */
    public boolean hasClosedForm() {
        return (freeX && freeY) || !(freeX || freeD || freeY);
    }
}
