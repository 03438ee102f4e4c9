package org.oddsmith.stats;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A generator for each replicate or start, so that no result depends on the order in which they run. */
public final class RandomStreams {
    private RandomStreams() {}

    public static UniformRandomProvider of(long seed, long stream, long index) {
        SplitMix64 mixer = new SplitMix64(mix(mix(mix(seed) + stream) + index));
        return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
