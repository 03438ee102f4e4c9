/** Orthogonal polynomials on ordered axes, and the estimates that need no iteration. Internal. */
@NullMarked
package org.oddsmith.stats.polynomials;

import org.jspecify.annotations.NullMarked;
