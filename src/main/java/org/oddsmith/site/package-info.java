/** Results to pages, the manifest and the archive. Internal. */
@NullMarked
package org.oddsmith.site;

import org.jspecify.annotations.NullMarked;
