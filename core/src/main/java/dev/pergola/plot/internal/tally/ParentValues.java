package dev.pergola.plot.internal.tally;

import dev.pergola.Warning;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.data.internal.Unit;
import dev.pergola.stats.internal.Forest;
import java.util.List;
import java.util.function.IntFunction;

/** What the value in a parent's own row means, where a branch is the sum of its parts. */
public enum ParentValues {
    /** Totals if each equals the sum of its children, and otherwise additions; advice says which. */
    UNSAID,
    TOTALS,
    ADDITIONS;

    /** Below this share of a total, a remainder is what arithmetic on doubles leaves of zero. */
    private static final double NOISE = 1e-9;

    /**
     * Returns what each node adds to its children.
     *
     * @param stated the value of each node's own rows; 0 if it has none
     */
    double[] own(Forest forest, double[] stated, IntFunction<String> names, List<Warning> warnings) {
        double[] below = new double[forest.size()];
        double[] remainders = stated.clone();
        int example = -1;
        boolean equal = true;
        for (int node = forest.size() - 1; node > 0; node--) {
            if (stated[node] > 0 && below[node] > 0) {
                double rest = stated[node] - below[node];
                boolean matches = Math.abs(rest) <= TotalWords.ROUNDING * stated[node];
                if (this == TOTALS && rest < 0 && !matches) {
                    throw new IllegalArgumentException(
                            "The total of \"" + names.apply(node) + "\" is " + Unit.NONE.format(stated[node])
                                    + ", but its children add up to " + Unit.NONE.format(below[node]));
                }
                remainders[node] = rest > NOISE * stated[node] ? rest : 0;
                example = equal || !matches ? node : example;
                equal &= matches;
            }
            below[forest.parent(node)] += below[node] + remainders[node];
        }
        if (this == UNSAID && example >= 0) {
            warnings.add(new Warning(
                    "advice-parent-values",
                    "Parents such as \"" + names.apply(example) + "\" have values of their own, which "
                            + (equal
                                    ? "equal the sums of their children and are read as totals; parentsAreTotals() confirms that, and parentsAddOwn() adds them"
                                    : "are added to those of their children; parentsAddOwn() confirms that, and parentsAreTotals() counts the children only once"),
                    ""));
        }
        return this == TOTALS || (this == UNSAID && equal) ? remainders : stated;
    }
}
