/** Distances between the odds ratios of tables. Internal. */
@NullMarked
package org.oddsmith.stats.distance;

import org.jspecify.annotations.NullMarked;
