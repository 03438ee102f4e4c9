/** The Maven plugin: a thin front end, like the command line. Its goals and parameters are API; its classes are not. */
@NullMarked
package org.oddsmith.maven;

import org.jspecify.annotations.NullMarked;
