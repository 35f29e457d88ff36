package dev.pergola.plot.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.legend.Icon;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives chart types the parts of a {@link SeriesLook} that are not exported. */
public final class LookAccess {
    private static volatile @Nullable LookSecrets secrets;

    private LookAccess() {}

    /** The package-private methods of {@link SeriesLook} that other packages call. */
    public interface LookSecrets {
        SeriesLook besides(SeriesLook look, Besides drawn);

        Pen edge(SeriesLook look, double fillOpacity, Pen usual);

        Pen stroke(SeriesLook look, Pen usual);

        Icon withOwnMarker(SeriesLook look, Icon icon);

        Pen dashed(SeriesLook look, Pen usual);

        SeriesLook valueColor(SeriesLook look, Color color);

        boolean isHollow(SeriesLook look);

        @Nullable
        Marker ownMarker(SeriesLook look);
    }

    /** Called once, by the static initialiser of {@link SeriesLook}. */
    public static synchronized void install(LookSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    /** Returns the look of a fill beside which the type draws more, for its {@code paint} and {@code swatchIcon}. */
    public static SeriesLook besides(SeriesLook look, Besides drawn) {
        return Objects.requireNonNull(secrets).besides(look, drawn);
    }

    /** Returns the pen round a filled shape: the usual one, unless the user asks for it hollow, dashed, wider or stroked. */
    public static Pen edge(SeriesLook look, double fillOpacity, Pen usual) {
        return Objects.requireNonNull(secrets).edge(look, fillOpacity, usual);
    }

    /** Returns the user's stroke if there is one, and else the usual pen. */
    public static Pen stroke(SeriesLook look, Pen usual) {
        return Objects.requireNonNull(secrets).stroke(look, usual);
    }

    /** Returns an icon whose marker is hollow, stroked or a picture, if the series' markers are. */
    public static Icon withOwnMarker(SeriesLook look, Icon icon) {
        return Objects.requireNonNull(secrets).withOwnMarker(look, icon);
    }

    /** Returns a pen with the user's dashes if there are any, and never with the palette's. */
    public static Pen dashed(SeriesLook look, Pen usual) {
        return Objects.requireNonNull(secrets).dashed(look, usual);
    }

    /** Returns a look in the colour of a value, which wins over one that is tied to a name, or the key would be untrue. */
    public static SeriesLook valueColor(SeriesLook look, Color color) {
        return Objects.requireNonNull(secrets).valueColor(look, color);
    }

    /** Returns whether the series is hollow. To ask is to honour the setting, which then gets no advice. */
    public static boolean isHollow(SeriesLook look) {
        return Objects.requireNonNull(secrets).isHollow(look);
    }

    /** Returns the marker that the user has chosen, and never the palette's. */
    public static @Nullable Marker ownMarker(SeriesLook look) {
        return Objects.requireNonNull(secrets).ownMarker(look);
    }
}
