/** Weighted decompositions of one table: log-ratio and correspondence analysis. Internal. */
@NullMarked
package org.oddsmith.stats.scaling;

import org.jspecify.annotations.NullMarked;
