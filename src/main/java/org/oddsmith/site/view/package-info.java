/** All that a template can see. Users' templates rely on the names of these records' components: never change one. Internal. */
@NullMarked
package org.oddsmith.site.view;

import org.jspecify.annotations.NullMarked;
