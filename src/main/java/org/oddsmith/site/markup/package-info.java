/** Text and mathematics, escaped and set as HTML, Markdown and LaTeX. Internal. */
@NullMarked
package org.oddsmith.site.markup;

import org.jspecify.annotations.NullMarked;
