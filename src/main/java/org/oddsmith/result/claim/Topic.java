package org.oddsmith.result.claim;

/** The question that a finding answers, the most important first. A page opens with one answer to each. */
public enum Topic {
    /** The figure that a study asked for by name, such as a rate of mobility or the sensitivity of a test. */
    INDEX,
    /** What that figure is made of, or what remains of it on equal terms. */
    INDEX_PARTS,
    /** That the layers differ too much for one ratio, which a reader must know before any adjusted one. */
    NO_COMMON_RATIO,
    /** Which associations there are among three or more variables. */
    STRUCTURE,
    /** Whether the two answers of matched pairs differ, which is the point of such a table. */
    PAIRS,
    /** How common the outcome is in each group, as it was observed. */
    SHARES,
    /** The verdict, where there is evidence of an association. */
    ASSOCIATION,
    /** The same verdict with the way that the association runs, which stands in for an overview. */
    DIRECTION,
    /** The verdict where there is none, with how large an association the data allow. */
    NO_EVIDENCE,

    /** What holding the layers fixed does to the association. */
    CONFOUNDING,
    /** Whether two ratings, or two answers, differ in their margins. */
    CHANGE,
    AGREEMENT,
    /** Whether, and where, the association differs between groups. */
    VARIATION,
    /** In which groups it is strongest and weakest. */
    RANKING,
    RISK,
    TREND,
    /** Which levels go together. */
    PATTERN,
    /** How strong the association is, in one number. */
    SIZE,
    /** A second contrast, in other levels than the first. */
    FURTHER,
    MODEL,
    DIMENSION,
    /** A method's result in its own terms, which opens a page only where little else does. */
    TECHNICAL,
    /** Never leaves its section. */
    LOCAL;

    /** Returns whether it is the verdict that there is an association, with or without its direction. */
    public boolean isClearVerdict() {
        return this == ASSOCIATION || this == DIRECTION;
    }

    /** Returns whether it may stand beside a verdict of no evidence. */
    boolean holdsWithoutAssociation() {
        return this == INDEX
                || this == INDEX_PARTS
                || this == STRUCTURE
                || this == PAIRS
                || this == SHARES
                || this == NO_EVIDENCE
                || this == CONFOUNDING
                || this == CHANGE
                || this == RISK;
    }
}
