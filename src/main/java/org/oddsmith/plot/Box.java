package org.oddsmith.plot;

/** A rectangle in pixels, with y growing downwards. */
record Box(double left, double top, double right, double bottom) {
    static Box sized(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double centreX() {
        return (left + right) / 2;
    }

    double centreY() {
        return (top + bottom) / 2;
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    double distanceTo(double x, double y) {
        double across = x < left ? left - x : x > right ? x - right : 0;
        double down = y < top ? top - y : y > bottom ? y - bottom : 0;
        return Math.sqrt(across * across + down * down);
    }
}
