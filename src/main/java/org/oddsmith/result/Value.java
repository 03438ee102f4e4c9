package org.oddsmith.result;

/** One finite number of a study, with its address and the way to show it. */
public record Value(Address address, double number, Format format) {}
