/** Our language as resources: lists of words to recognise, and the sentences of findings and cautions. Internal. */
@NullMarked
package org.oddsmith.language;

import org.jspecify.annotations.NullMarked;
