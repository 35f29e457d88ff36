package dev.pergola.geo.internal;

import dev.pergola.data.Column;
import dev.pergola.internal.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds regions by one property, whatever the case, accents, punctuation or leading zeros of a key. */
public final class KeyIndex {
    /** Letters that Unicode does not take apart, and what people type for them. */
    private static final Map<Character, String> LETTERS = Map.of(
            'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'þ', "th", 'ı', "i", 'ς', "σ");

    /** Longer text is no name, and slow to compare. */
    private static final int LONGEST_NAME = 100;

    private final Column property;
    private final Map<String, List<Integer>> exact = new HashMap<>();
    private final Map<String, List<Integer>> folded = new LinkedHashMap<>();

    KeyIndex(Column property) {
        this.property = property;
        for (int region = 0; region < property.size(); region++) {
            if (!property.isMissing(region)) {
                String text = property.text(region);
                exact.computeIfAbsent(text, key -> new ArrayList<>(1)).add(region);
                folded.computeIfAbsent(fold(text), key -> new ArrayList<>(1)).add(region);
            }
        }
    }

    /** Returns the regions that are spelt just as a key is, or failing that those that are spelt like it. */
    public List<Integer> find(String key) {
        List<Integer> found = exact.get(key);
        return found != null ? found : folded.getOrDefault(fold(key), List.of());
    }

    /** Returns up to two names that a key may have meant, the nearer first. */
    public List<String> nearest(String key) {
        String sought = fold(key);
        Map<String, Double> distances = new LinkedHashMap<>();
        folded.forEach((name, regions) -> {
            int longer = Math.max(sought.length(), name.length());
            if (longer <= LONGEST_NAME) {
                // "United States" is nearer to "United States of America" than the letters that it lacks say.
                boolean part = Math.min(sought.length(), name.length()) > 3
                        && (name.contains(sought) || sought.contains(name));
                double distance = Spelling.distance(sought, name) / (part ? 3.0 : 1.0) / longer;
                if (distance <= 0.6) {
                    distances.put(property.text(regions.get(0)), distance);
                }
            }
        });
        return distances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(2)
                .map(Map.Entry::getKey)
                .toList();
    }

    static String fold(String key) {
        // Some programs write a code as 1001.0.
        String whole = key.endsWith(".0") ? key.substring(0, key.length() - 2) : key;
        StringBuilder plain = new StringBuilder();
        boolean parted = false;
        for (char c : Normalizer.normalize(whole, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (Character.isWhitespace(c) || "-‐–_.,'’ʻ".indexOf(c) >= 0) {
                parted = true;
            } else if (c < '\u0300' || c > '\u036f') {
                // Only digits need to be kept apart: 1.12 is not 11.2, nor -99 the same as 99.
                boolean afterLetter = !plain.isEmpty() && !Character.isDigit(plain.charAt(plain.length() - 1));
                plain.append(
                        parted && Character.isDigit(c) && !afterLetter && (!plain.isEmpty() || key.startsWith("-"))
                                ? "-"
                                : "");
                plain.append(LETTERS.getOrDefault(c, String.valueOf(c)));
                parted = false;
            }
        }
        int zeros = 0;
        while (zeros + 1 < plain.length() && plain.charAt(zeros) == '0' && Character.isDigit(plain.charAt(zeros + 1))) {
            zeros++;
        }
        return plain.isEmpty() ? key : plain.substring(zeros);
    }
}
