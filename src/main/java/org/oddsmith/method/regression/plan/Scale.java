package org.oddsmith.method.regression.plan;

import java.util.List;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.result.Entry;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Plot;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.stats.regression.family.Link;
import org.oddsmith.stats.resample.Interval;

/** What a coefficient measures, and how it is named and shown. */
public enum Scale {
    ODDS_RATIO("Odds ratio", Link.LOGIT, Estimate.Measure.ODDS_RATIO),
    RISK_RATIO("Risk ratio", Link.LOG, Estimate.Measure.RISK_RATIO),
    RISK_DIFFERENCE("Risk difference", Link.IDENTITY, Estimate.Measure.COEFFICIENT),
    RATE_RATIO("Rate ratio", Link.LOG, Estimate.Measure.COEFFICIENT);

    /** A ratio beyond this comes from a unit that is too large or from hardly any cases, and tells a reader nothing. */
    private static final double WILDEST = 1e5;

    private final String label;
    private final Link link;
    private final Estimate.Measure measure;

    Scale(String label, Link link, Estimate.Measure measure) {
        this.label = label;
        this.link = link;
        this.measure = measure;
    }

    public String label() {
        return label;
    }

    Link link() {
        return link;
    }

    public boolean isRatio() {
        return this != RISK_DIFFERENCE;
    }

    public boolean isOfRisks() {
        return this == RISK_RATIO || this == RISK_DIFFERENCE;
    }

    public boolean isWild(Interval coefficient) {
        return isRatio() && Math.abs(coefficient.value()) > StrictMath.log(WILDEST);
    }

    /** Turns a coefficient into what a reader sees. A limit that is wild is as good as none. */
    public Interval shown(Interval coefficient) {
        if (!isRatio()) {
            return coefficient;
        }
        Interval ratio = coefficient.exp();
        return isWild(coefficient)
                ? Interval.bare(Double.NaN)
                : new Interval(
                        ratio.value(),
                        Double.NaN,
                        ratio.lower() < 1 / WILDEST ? 0 : ratio.lower(),
                        ratio.upper() > WILDEST ? Double.POSITIVE_INFINITY : ratio.upper());
    }

    /** Returns a coefficient for a sentence, where a difference is in percentage points and has no sign. */
    public Estimate spoken(Interval coefficient, double level) {
        Interval shown = shown(coefficient);
        double unit = isRatio() ? 1 : shown.value() < 0 ? -100 : 100;
        return new Estimate(
                measure,
                unit * shown.value(),
                Math.min(unit * shown.lower(), unit * shown.upper()),
                Math.max(unit * shown.lower(), unit * shown.upper()),
                level);
    }

    public Entry entry(Listing.Key key, String prefix, Interval coefficient) {
        List<Quantity> parts = Quantities.withLimits(prefix + Option.word(this), label);
        Interval shown = shown(coefficient);
        return Entry.interval(
                key, parts.get(0), shown.value(), parts.get(1), shown.lower(), parts.get(2), shown.upper());
    }

    public Entry reference() {
        return Entry.reference(isRatio() ? 1 : 0);
    }

    /** Returns the columns of a coefficient itself and its standard error. */
    public List<Quantity> coefficient(String prefix, String head) {
        String name = prefix + (isRatio() ? "log-" : "") + Option.word(this);
        return List.of(Quantity.of(name, head, Format.ESTIMATE), Quantity.of(name + "-se", "SE", Format.ESTIMATE));
    }

    /** Adds a line to a forest plot, if there is an estimate to draw. */
    public void draw(List<Plot.Estimate> lines, Text heading, String name, Interval coefficient) {
        Interval shown = shown(coefficient);
        if (Double.isFinite(shown.value())) {
            lines.add(new Plot.Estimate(heading, name, shown.value(), shown.lower(), shown.upper()));
        }
    }

    public Plot.Forest forest(List<Plot.Estimate> lines) {
        return new Plot.Forest(Text.plain(label), isRatio() ? 1 : 0, isRatio(), List.copyOf(lines));
    }
}
