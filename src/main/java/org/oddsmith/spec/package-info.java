/** YAML to a typed study, with positions for errors. Internal. */
@NullMarked
package org.oddsmith.spec;

import org.jspecify.annotations.NullMarked;
