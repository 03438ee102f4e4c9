package org.oddsmith.read.scan;

/** One use of a field, as an axis, a condition or a part of a design. It has its own mark on each of the field's values. */
public record Use(int field, int slot) {
    /** Takes the next slot of a field. {@code uses} counts them by the fields' positions. */
    static Use next(int field, int[] uses) {
        return new Use(field, uses[field]++);
    }

    public Value value(Batch batch, int record) {
        return batch.values[field][record];
    }

    /** Returns the value of each record, in an array that may be longer than the batch. */
    public Value[] values(Batch batch) {
        return batch.values[field];
    }

    public int mark(Value value) {
        return value.marks[slot];
    }

    public int mark(Value value, int mark) {
        value.marks[slot] = mark;
        return mark;
    }
}
