/** Figure data to SVG, and SVG to PNG. Internal. */
@NullMarked
package org.oddsmith.plot;

import org.jspecify.annotations.NullMarked;
