/** Sets of odds ratios and the measures built on them. Internal. */
@NullMarked
package org.oddsmith.stats.odds;

import org.jspecify.annotations.NullMarked;
