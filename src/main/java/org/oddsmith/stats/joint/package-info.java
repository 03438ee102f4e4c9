/** One decomposition for several tables, with factors common to them or free. Internal. */
@NullMarked
package org.oddsmith.stats.joint;

import org.jspecify.annotations.NullMarked;
