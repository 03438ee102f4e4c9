package org.oddsmith.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Where each coefficient of a model stands. No design matrix is kept: a {@link SparseRow} is made from the codes. */
public final class Equations {
    private final List<Effect> effects;
    private final int count;
    private final Predicate<Effect> shared;
    private final int[] starts;

    /** Puts the intercept before the effects. {@code shared} tells those with one slope for all equations. */
    Equations(List<Effect> given, int count, Predicate<Effect> shared) {
        List<Effect> all = new ArrayList<>(List.of(Effect.INTERCEPT));
        all.addAll(given);
        this.effects = List.copyOf(all);
        this.count = count;
        this.shared = shared;
        starts = new int[all.size() + 1];
        for (int e = 0; e < all.size(); e++) {
            starts[e + 1] = starts[e] + (int) (all.get(e).width() * copies(all.get(e)));
        }
    }

    /** Returns the effects, the intercept first. */
    public List<Effect> effects() {
        return effects;
    }

    public int size() {
        return starts[effects.size()];
    }

    int count() {
        return count;
    }

    /** Returns how many coefficients each column of an effect has. They stand side by side. */
    public int copies(Effect effect) {
        return effect.predictors().isEmpty() || !shared.test(effect) ? count : 1;
    }

    int start(Effect effect) {
        return starts[effects.indexOf(effect)];
    }

    int[] positions(Effect effect) {
        int e = effects.indexOf(effect);
        return IntStream.range(starts[e], starts[e + 1]).toArray();
    }

    /** Returns where a product has its first coefficient for some levels, or −1 if one of them is the reference. */
    int position(Effect effect, ToIntFunction<Predictor> level) {
        int column = 0;
        for (Predictor each : effect.predictors()) {
            int place = each.isFactor() ? each.place(level.applyAsInt(each)) : 0;
            if (place < 0) {
                return -1;
            }
            column = column * each.width() + place;
        }
        return start(effect) + column * copies(effect);
    }

    List<Predictor> predictors() {
        return effects.stream()
                .flatMap(effect -> effect.predictors().stream())
                .distinct()
                .toList();
    }

    boolean isLinear() {
        return effects.stream().noneMatch(Effect::diagonal);
    }

    /** Returns the same model with one predictor in place of another. */
    Equations replacing(Predictor old, Predictor other) {
        List<Effect> changed = effects.stream()
                .skip(1)
                .map(effect -> new Effect(
                        effect.predictors().stream()
                                .map(each -> each.equals(old) ? other : each)
                                .toList(),
                        effect.diagonal()))
                .toList();
        return new Equations(changed, count, effect -> shared.test(effects.get(changed.indexOf(effect) + 1)));
    }

    /**
     * Returns the weights that give one coefficient in the data's own units: for each number's step, and where the numbers
     * that it interacts with are zero. They are all zero for a reference level.
     */
    public double[] coefficient(Effect effect, ToIntFunction<Predictor> level, int equation) {
        double[] weights = new double[size()];
        for (Effect whole : effects) {
            if (!whole.equals(effect) && !effect.isWithin(whole)) {
                continue;
            }
            int column = 0;
            double weight = 1;
            for (Predictor each : whole.predictors()
                    .subList(0, whole.diagonal() ? 1 : whole.predictors().size())) {
                boolean own = effect.predictors().contains(each);
                if (each.isFactor()) {
                    int place = own ? each.place(level.applyAsInt(each)) : -1;
                    column = column * each.width() + place;
                    weight *= place < 0 ? 0 : 1;
                } else {
                    weight *= own ? each.step() : each.zero();
                }
            }
            if (weight != 0) {
                weights[start(whole) + column * copies(whole) + (copies(whole) > 1 ? equation : 0)] = weight;
            }
        }
        return weights;
    }

    /** Returns the weights that pick the share of a diagonal term's first factor. */
    public double[] firstWeight(Effect diagonal) {
        return unit(weightPosition(diagonal));
    }

    double[] unit(int position) {
        double[] weights = new double[size()];
        weights[position] = 1;
        return weights;
    }

    int weightPosition(Effect diagonal) {
        return start(diagonal) + (int) diagonal.width() - 1;
    }

    /** Returns the coefficients of the model with nothing but these intercepts. */
    double[] flat(double[] intercepts) {
        double[] theta = Arrays.copyOf(intercepts, size());
        effects.stream().filter(Effect::diagonal).forEach(effect -> theta[weightPosition(effect)] = 0.5);
        return theta;
    }

    /** Moves the diagonal levels apart. While they are equal, their weights have no bearing on the likelihood. */
    double[] uneven(double[] theta) {
        double[] moved = theta.clone();
        for (Effect effect : effects) {
            for (int at = start(effect); effect.diagonal() && at < weightPosition(effect); at++) {
                moved[at] = 0.1 * Math.sqrt(at);
            }
        }
        return moved;
    }
}
