package org.oddsmith.site.view;

import java.util.List;
import org.oddsmith.result.Text;

/** What a page opens with. The lists called "more" hold what did not fit a short opening. */
public record Summary(
        List<Statement> findings,
        List<Statement> moreFindings,
        List<Statement> cautions,
        List<Statement> moreCautions) {

    /** A sentence, with the parts of the page that bear it out. */
    public record Statement(Text text, List<Link> evidence) {}
}
