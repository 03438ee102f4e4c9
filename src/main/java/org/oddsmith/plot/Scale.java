package org.oddsmith.plot;

/** Maps the values from {@code low} to {@code high} linearly to the pixels from {@code from} to {@code to}. */
record Scale(double low, double high, double from, double to) {
    double at(double value) {
        return from + (value - low) / (high - low) * (to - from);
    }

    double pixelsPerUnit() {
        return Math.abs(to - from) / (high - low);
    }
}
