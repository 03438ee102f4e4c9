/** Association models for one table or for several layers. Internal. */
@NullMarked
package org.oddsmith.stats.models;

import org.jspecify.annotations.NullMarked;
