/** Format-neutral quantities, figure data and notes. Internal. */
@NullMarked
package org.oddsmith.result;

import org.jspecify.annotations.NullMarked;
