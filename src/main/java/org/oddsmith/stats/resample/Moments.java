package org.oddsmith.stats.resample;

import java.util.Arrays;

/** Weighted sums of deviations, of their squares, and of the products x·y of the points that end a result. */
final class Moments {
    private final double[] sums;
    private final double[] squares;
    private final double[] products;
    private double weight;

    Moments(int size, int points) {
        sums = new double[size];
        squares = new double[size];
        products = new double[points];
    }

    static Moments unknown(int size, int points) {
        Moments moments = new Moments(size, points);
        Arrays.fill(moments.squares, Double.NaN);
        return moments;
    }

    /** Adds the deviation (values − origin). */
    void add(double[] values, double[] origin, double by) {
        weight += by;
        for (int s = 0; s < sums.length; s++) {
            double deviation = values[s] - origin[s];
            sums[s] += by * deviation;
            squares[s] += by * deviation * deviation;
        }
        for (int p = 0; p < products.length; p++) {
            int x = firstOf(p);
            products[p] += by * (values[x] - origin[x]) * (values[x + 1] - origin[x + 1]);
        }
    }

    /** Adds another's squares and products times a factor, after moving them to their mean if {@code centred}. */
    void addSpread(Moments other, double factor, boolean centred) {
        double inverse = centred ? 1 / other.weight : 0;
        for (int s = 0; s < sums.length; s++) {
            squares[s] += factor * Math.max(0, other.squares[s] - other.sums[s] * other.sums[s] * inverse);
        }
        for (int p = 0; p < products.length; p++) {
            int x = firstOf(p);
            products[p] += factor * (other.products[p] - other.sums[x] * other.sums[x + 1] * inverse);
        }
    }

    double weight() {
        return weight;
    }

    double square(int index) {
        return squares[index];
    }

    double product(int point) {
        return products[point];
    }

    /** Returns the index of a point's x among the results. */
    int firstOf(int point) {
        return sums.length - 2 * (products.length - point);
    }
}
