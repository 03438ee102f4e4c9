/** Numbers for the levels of an ordered axis. Internal. */
@NullMarked
package org.oddsmith.stats.scores;

import org.jspecify.annotations.NullMarked;
