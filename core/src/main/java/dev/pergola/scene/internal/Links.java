package dev.pergola.scene.internal;

import dev.pergola.scene.Datum;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps links that are made from users' data from running a script or opening a local file. */
public final class Links {
    private static final Set<String> SCHEMES = Set.of("http", "https", "mailto");

    /** Whatever stands before a first colon, unless a path, query or fragment has begun. */
    private static final Pattern SCHEME = Pattern.compile("([^:/?#]*):");

    /** Among a datum's sources, it says that the chart has links, though this one mark may have none. */
    public enum Source {
        LINKED_CHART
    }

    private Links() {}

    /** Returns whether a datum's chart has links, so that a writer need not ask each of a million marks. */
    public static boolean areSet(@Nullable Datum datum) {
        return datum != null && datum.source(Source.class).isPresent();
    }

    /**
     * Returns an address without outer spaces; empty if it is null or blank.
     *
     * @throws IllegalArgumentException unless it is relative, or has the scheme http, https or mailto
     */
    public static Optional<String> checked(@Nullable String address, String owner) {
        if (address == null || address.isBlank()) {
            return Optional.empty();
        }
        String link = address.strip();
        Matcher scheme = SCHEME.matcher(link);
        // Browsers skip control characters, and Windows takes two backslashes for a file server.
        if (link.chars().anyMatch(Character::isISOControl)
                || link.startsWith("\\")
                || (scheme.lookingAt() && !SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT)))) {
            throw new IllegalArgumentException("The link of " + owner + " is \"" + link
                    + "\"; it must be relative, or start with http:, https: or mailto:, and have no control character");
        }
        return Optional.of(link);
    }
}
