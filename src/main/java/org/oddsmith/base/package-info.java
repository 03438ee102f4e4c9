/** What any package may use: the packed resources, and short cuts past parts of Java that are slow to load. Internal. */
@NullMarked
package org.oddsmith.base;

import org.jspecify.annotations.NullMarked;
