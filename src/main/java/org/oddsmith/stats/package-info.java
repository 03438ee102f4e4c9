/** The mathematics, a subpackage a subject, with no I/O and no wording. Internal. */
@NullMarked
package org.oddsmith.stats;

import org.jspecify.annotations.NullMarked;
