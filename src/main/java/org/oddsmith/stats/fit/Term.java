package org.oddsmith.stats.fit;

import java.util.Arrays;

/** A parameter for each level of a partition, and their place among all of a model's parameters. */
public record Term(Partition partition, int offset) {
    public int size() {
        return partition.size();
    }

    public double[] in(double[] parameters) {
        return Arrays.copyOfRange(parameters, offset, offset + size());
    }

    public int parameterOf(int cell) {
        return offset + partition.levelOf(cell);
    }
}
