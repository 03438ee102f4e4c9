package org.oddsmith.site.view;

import java.util.List;
import org.oddsmith.site.markup.Markup;

/** Who wrote a study, when and on what terms. What the study does not say is empty. */
public record Byline(List<Author> authors, String date, Markup license) {
    public record Author(String name, String affiliation, String orcid) {}
}
