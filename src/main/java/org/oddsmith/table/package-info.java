/** Labelled counts, axes and scores. Internal. */
@NullMarked
package org.oddsmith.table;

import org.jspecify.annotations.NullMarked;
