/** Language: lists of words to recognise, the sentences of findings and cautions, and scripts. Internal. */
@NullMarked
package org.oddsmith.language;

import org.jspecify.annotations.NullMarked;
