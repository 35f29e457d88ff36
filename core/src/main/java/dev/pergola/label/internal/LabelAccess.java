package dev.pergola.label.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets charts and reports give a label or picture its role, without that being exported. */
public final class LabelAccess {
    private static volatile @Nullable LabelSecrets labelSecrets;
    private static volatile @Nullable PictureSecrets pictureSecrets;

    private LabelAccess() {}

    /** The package-private methods of {@link Label} that other packages call. */
    public interface LabelSecrets {
        Label seriesColors(Label label, Function<String, Color> byName);

        Prose prose(Label label, Theme theme);

        Label ledBy(Label label, String lead);
    }

    /** The package-private methods of {@link Picture} that other packages call. */
    public interface PictureSecrets {
        Picture inRole(Picture picture, Size box, double opacity);

        GroupNode stampedOn(Picture picture, MarkersNode markers);
    }

    /** Called once, by the static initialiser of {@link Label}. */
    public static synchronized void installLabel(LabelSecrets secrets) {
        labelSecrets = SharedSecrets.installOnce(labelSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link Picture}. */
    public static synchronized void installPicture(PictureSecrets secrets) {
        pictureSecrets = SharedSecrets.installOnce(pictureSecrets, secrets);
    }

    public static Label seriesColors(Label label, Function<String, Color> byName) {
        return Objects.requireNonNull(labelSecrets).seriesColors(label, byName);
    }

    /** Returns a label's runs, in the font and colour of its role or else the theme's. */
    public static Prose prose(Label label, Theme theme) {
        return Objects.requireNonNull(labelSecrets).prose(label, theme);
    }

    /** Returns a label with some bold words before its text. */
    public static Label ledBy(Label label, String lead) {
        return Objects.requireNonNull(labelSecrets).ledBy(label, lead);
    }

    public static Picture inRole(Picture picture, Size box, double opacity) {
        return Objects.requireNonNull(pictureSecrets).inRole(picture, box, opacity);
    }

    public static GroupNode stampedOn(Picture picture, MarkersNode markers) {
        return Objects.requireNonNull(pictureSecrets).stampedOn(picture, markers);
    }
}
