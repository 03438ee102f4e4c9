/** The command line: a thin front end on the root package. Internal. */
@NullMarked
package org.oddsmith.cli;

import org.jspecify.annotations.NullMarked;
