/** Poisson maximum likelihood for log-linear and log-multiplicative models. Internal. */
@NullMarked
package org.oddsmith.stats.fit;

import org.jspecify.annotations.NullMarked;
