/** Freemarker, confined to the view model and the templates folder. Internal. */
@NullMarked
package org.oddsmith.site.template;

import org.jspecify.annotations.NullMarked;
