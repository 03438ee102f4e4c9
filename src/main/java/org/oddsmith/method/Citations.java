package org.oddsmith.method;

import org.oddsmith.result.Citation;

/** The works that the methods cite, each worded once so that a page lists it once. */
final class Citations {
    static final Citation AGRESTI_1980 = Citation.of(
            "Agresti (1980)", "Agresti, A. (1980). Generalized odds ratios for ordinal data. *Biometrics*, 36, 59–67.");
    static final Citation AGRESTI_1984 = Citation.of(
            "Agresti (1984)", "Agresti, A. (1984). *Analysis of Ordinal Categorical Data*. New York: Wiley.");
    static final Citation ALTHAM_1970 = Citation.of(
            "Altham (1970)",
            "Altham, P. M. E. (1970). The measurement of association of rows and columns for an *r* × *s* contingency"
                    + " table. *Journal of the Royal Statistical Society, Series B*, 32, 63–73.");
    static final Citation DAMBRA_2013 = Citation.of(
            "D’Ambra, Camminatiello and Sarnacchiaro (2013)",
            "D’Ambra, L., Camminatiello, I. and Sarnacchiaro, P. (2013). Generalized log odds ratio analysis for the"
                    + " association in two-way contingency table. In E. Brentari and M. Carpita (eds.), *Advances in"
                    + " Latent Variables*. Milan: Vita e Pensiero.");
    static final Citation DE_ROOIJ_ANDERSON_2007 = Citation.of(
            "de Rooij and Anderson (2007)",
            "de Rooij, M. and Anderson, C. J. (2007). Visualizing, summarizing, and comparing odds ratio structures."
                    + " *Methodology*, 3, 139–148.");
    static final Citation GOODMAN_1979 = Citation.of(
            "Goodman (1979)",
            "Goodman, L. A. (1979). Simple models for the analysis of association in cross-classifications having"
                    + " ordered categories. *Journal of the American Statistical Association*, 74, 537–552.");
    static final Citation TOMIZAWA_HIRANO_IKENO = Citation.of(
            "Tomizawa, Hirano and Ikeno",
            "Tomizawa, S., Hirano, T. and Ikeno, J. Odds-ratio distance measures of departure from three row effects"
                    + " models for two-way contingency tables. Tokyo University of Science.");

    private Citations() {}
}
