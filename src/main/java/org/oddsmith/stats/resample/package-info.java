/** The jackknife, the bootstrap and the delta method, for any statistic. Internal. */
@NullMarked
package org.oddsmith.stats.resample;

import org.jspecify.annotations.NullMarked;
