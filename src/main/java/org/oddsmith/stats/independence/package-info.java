/** Tests of independence and ordinal measures, in one table and across layers. Internal. */
@NullMarked
package org.oddsmith.stats.independence;

import org.jspecify.annotations.NullMarked;
