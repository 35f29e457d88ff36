package dev.pergola.label.internal;

import dev.pergola.internal.Unexported;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Size;
import java.util.function.Function;

/** Lets charts and reports give a label or picture its role, without that being exported. */
public final class LabelAccess {
    private static final Unexported SERIES_COLORS = Unexported.method(Label.class, "seriesColors", Function.class);
    private static final Unexported IN_ROLE = Unexported.method(Picture.class, "inRole", Size.class, double.class);
    private static final Unexported STAMPED_ON = Unexported.method(Picture.class, "stampedOn", MarkersNode.class);

    private LabelAccess() {}

    public static Label seriesColors(Label label, Function<String, Color> byName) {
        return (Label) SERIES_COLORS.call(label, byName);
    }

    public static Picture inRole(Picture picture, Size box, double opacity) {
        return (Picture) IN_ROLE.call(picture, box, opacity);
    }

    public static GroupNode stampedOn(Picture picture, MarkersNode markers) {
        return (GroupNode) STAMPED_ON.call(picture, markers);
    }
}
