package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.BracketSpec;
import java.util.ArrayList;
import java.util.List;

/** Makes the brackets that name the outer categories of an axis. */
final class NestedBrackets {
    private NestedBrackets() {}

    /** Returns the brackets in view for each outer tier, the nearest to the ticks first. */
    static List<List<BracketSpec>> of(Categories categories, Nesting nesting, Scale scale) {
        int first = (int) Math.max(0, Math.ceil(scale.min()));
        int last = (int) Math.min(categories.size() - 1, Math.floor(scale.max()));
        List<List<BracketSpec>> tiers = new ArrayList<>();
        for (int tier = nesting.columns().size() - 2; tier >= 0; tier--) {
            List<BracketSpec> brackets = new ArrayList<>();
            for (int from = first, to = first; to <= last; to++) {
                Nesting.Path path = nesting.path(categories.get(from));
                if (to == last || !path.sharesTier(nesting.path(categories.get(to + 1)), tier)) {
                    if (tier + 1 < path.labels().size()) {
                        brackets.add(BracketSpec.of(from, to, path.labels().get(tier)));
                    }
                    from = to + 1;
                }
            }
            tiers.add(brackets);
        }
        return tiers;
    }
}
