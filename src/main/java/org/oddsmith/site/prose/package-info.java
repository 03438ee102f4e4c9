/** The author's Markdown, with its quoted numbers and references. Internal. */
@NullMarked
package org.oddsmith.site.prose;

import org.jspecify.annotations.NullMarked;
