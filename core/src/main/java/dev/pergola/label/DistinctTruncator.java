package dev.pergola.label;

import dev.pergola.internal.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Truncates a set of labels to one box, such that different labels still look different. */
final class DistinctTruncator {
    private final LineBreaker wrapper;
    private final int maxLines;
    private final Map<String, List<String>> fitted = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private DistinctTruncator(LineBreaker wrapper, int maxLines) {
        this.wrapper = wrapper;
        this.maxLines = maxLines;
    }

    static List<List<String>> fit(List<String> labels, LineBreaker wrapper, int maxLines) {
        DistinctTruncator fit = new DistinctTruncator(wrapper, maxLines);
        List<String> tooLong = new ArrayList<>();
        for (String label : new LinkedHashSet<>(labels)) {
            List<String> lines = wrapper.wrap(label, maxLines);
            if (lines.stream().allMatch(wrapper::fits)) {
                fit.fitted.put(label, lines);
                fit.taken.add(flat(label));
            } else {
                tooLong.add(label);
            }
        }
        fit.lookAlikes(tooLong).forEach(fit::shorten);
        return labels.stream()
                .map(label -> fit.fitted.getOrDefault(label, List.of()))
                .toList();
    }

    /** Groups the labels that read the same once their ends are cut. */
    private Collection<List<String>> lookAlikes(List<String> labels) {
        Map<Optional<String>, List<String>> groups = new LinkedHashMap<>();
        for (String label : labels) {
            groups.computeIfAbsent(Truncation.END.longest(flat(label), 0, this::fits), cut -> new ArrayList<>())
                    .add(label);
        }
        return groups.values();
    }

    /** Cuts a whole group in the same way if one way tells all its labels apart, and otherwise each as it can. */
    private void shorten(List<String> group) {
        List<String> sorted = group.stream().sorted().toList();
        List<Map<String, String>> attempts = new ArrayList<>();
        for (Truncation cut : Truncation.values()) {
            Map<String, String> forms = unambiguous(sorted, cut);
            if (forms.size() == group.size()) {
                attempts = List.of(forms);
                break;
            }
            attempts.add(forms);
        }
        for (Map<String, String> forms : attempts) {
            forms.forEach((label, form) -> {
                if (!fitted.containsKey(label) && taken.add(form)) {
                    fitted.put(label, wrapper.wrap(form, maxLines));
                }
            });
        }
    }

    /** Returns the cut form of each label, without the forms that could stand for more than one. */
    private Map<String, String> unambiguous(List<String> sorted, Truncation cut) {
        Map<String, String> forms = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            String label = sorted.get(i);
            int shared = Math.max(sharedStart(sorted, i, i - 1), sharedStart(sorted, i, i + 1));
            cut.longest(flat(label), shared, this::fits).ifPresent(form -> {
                forms.put(label, form);
                uses.merge(form, 1, Integer::sum);
            });
        }
        forms.values().removeIf(form -> uses.getOrDefault(form, 0) > 1 || taken.contains(form));
        return forms;
    }

    private static int sharedStart(List<String> labels, int index, int neighbour) {
        return neighbour < 0 || neighbour == labels.size()
                ? 0
                : Math.max(
                        0,
                        Arrays.mismatch(
                                flat(labels.get(index)).toCharArray(),
                                flat(labels.get(neighbour)).toCharArray()));
    }

    private boolean fits(String text) {
        return wrapper.wrapParagraph(StyledText.plain(text), maxLines).stream()
                .allMatch(line -> wrapper.fits(line) && !line.text().strip().equals(Truncation.ELLIPSIS));
    }

    private static String flat(String label) {
        return Printable.line(label).strip();
    }
}
