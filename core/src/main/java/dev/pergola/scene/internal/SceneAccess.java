package dev.pergola.scene.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.scene.Align;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets charts and viewers tie marks to their origin, without that being exported. */
public final class SceneAccess {
    private static volatile @Nullable DatumSecrets datumSecrets;
    private static volatile @Nullable MarkersNodeSecrets markersNodeSecrets;

    private static volatile @Nullable GroupNodeSecrets groupNodeSecrets;

    private static volatile @Nullable TextNodeSecrets textNodeSecrets;

    private SceneAccess() {}

    /** The private parts of {@link TextNode} that other packages use. */
    public interface TextNodeSecrets {
        Align align(TextNode text);
    }

    /** The private parts of {@link GroupNode} that other packages use. */
    public interface GroupNodeSecrets {
        Structure structure(GroupNode group);

        GroupNode structured(GroupNode group, Structure structure);

        GroupNode holding(GroupNode group, List<? extends Node> children);
    }

    /** The package-private methods of {@link Datum} that other packages call. */
    public interface DatumSecrets {
        Datum from(Datum datum, List<?> sources);

        Datum worded(Datum datum, Wording wording);

        Datum described(Datum datum, Supplier<Fields> fields, @Nullable Function<Datum, String> link);
    }

    /** The package-private methods of {@link MarkersNode} that other packages call. */
    public interface MarkersNodeSecrets {
        Optional<DrawnLine> line(MarkersNode markers);

        MarkersNode onLine(MarkersNode markers, DrawnLine line);
    }

    /** Called once, by the static initialiser of {@link Datum}. */
    public static synchronized void installDatum(DatumSecrets secrets) {
        datumSecrets = SharedSecrets.installOnce(datumSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link MarkersNode}. */
    public static synchronized void installMarkersNode(MarkersNodeSecrets secrets) {
        markersNodeSecrets = SharedSecrets.installOnce(markersNodeSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link GroupNode}. */
    public static synchronized void installGroupNode(GroupNodeSecrets secrets) {
        groupNodeSecrets = SharedSecrets.installOnce(groupNodeSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link TextNode}. */
    public static synchronized void installTextNode(TextNodeSecrets secrets) {
        textNodeSecrets = SharedSecrets.installOnce(textNodeSecrets, secrets);
    }

    /** Returns the place along a text by which it was put where it is, and which should stay if its width differs. */
    public static Align align(TextNode text) {
        return Objects.requireNonNull(textNodeSecrets).align(text);
    }

    public static Structure structure(GroupNode group) {
        return Objects.requireNonNull(groupNodeSecrets).structure(group);
    }

    public static GroupNode structured(GroupNode group, Structure structure) {
        return Objects.requireNonNull(groupNodeSecrets).structured(group, structure);
    }

    /** Returns a group with other children, and all else as it is. */
    public static GroupNode holding(GroupNode group, List<? extends Node> children) {
        return Objects.requireNonNull(groupNodeSecrets).holding(group, children);
    }

    public static Datum from(Datum datum, List<?> sources) {
        return Objects.requireNonNull(datumSecrets).from(datum, sources);
    }

    public static Datum worded(Datum datum, Wording wording) {
        return Objects.requireNonNull(datumSecrets).worded(datum, wording);
    }

    /** Gives a datum its fields, and what makes its link. Neither is called until it is asked for. */
    public static Datum described(Datum datum, Supplier<Fields> fields, @Nullable Function<Datum, String> link) {
        return Objects.requireNonNull(datumSecrets).described(datum, fields, link);
    }

    public static Optional<DrawnLine> line(MarkersNode markers) {
        return Objects.requireNonNull(markersNodeSecrets).line(markers);
    }

    public static MarkersNode onLine(MarkersNode markers, DrawnLine line) {
        return Objects.requireNonNull(markersNodeSecrets).onLine(markers, line);
    }
}
