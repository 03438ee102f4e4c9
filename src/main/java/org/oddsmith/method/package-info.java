/** One class for each {@code method:} of a study, and what they share. Internal. */
@NullMarked
package org.oddsmith.method;

import org.jspecify.annotations.NullMarked;
