/** Files and databases to tables. Internal. */
@NullMarked
package org.oddsmith.read;

import org.jspecify.annotations.NullMarked;
