/** Dense matrices, the singular value decomposition and rotations. Internal. */
@NullMarked
package org.oddsmith.stats.linear;

import org.jspecify.annotations.NullMarked;
