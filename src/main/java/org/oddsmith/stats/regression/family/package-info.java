/** How one case's outcome depends on its linear predictors. Internal. */
@NullMarked
package org.oddsmith.stats.regression.family;

import org.jspecify.annotations.NullMarked;
