/** What a regression is asked to fit: its keys, outcome, variables and terms, checked before any fitting. Internal. */
@NullMarked
package org.oddsmith.method.regression.plan;

import org.jspecify.annotations.NullMarked;
