package dev.pergola.scene.internal;

import dev.pergola.internal.Unexported;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import java.util.List;
import java.util.Optional;

/** Lets charts and viewers tie marks to their origin, without that being exported. */
public final class SceneAccess {
    private static final Unexported FROM = Unexported.method(Datum.class, "from", List.class);
    private static final Unexported WORDED = Unexported.method(Datum.class, "wording", Wording.class);
    private static final Unexported LINE = Unexported.method(MarkersNode.class, "line");
    private static final Unexported ON_LINE = Unexported.method(MarkersNode.class, "line", DrawnLine.class);

    private SceneAccess() {}

    public static Datum from(Datum datum, List<?> sources) {
        return (Datum) FROM.call(datum, sources);
    }

    public static Datum worded(Datum datum, Wording wording) {
        return (Datum) WORDED.call(datum, wording);
    }

    @SuppressWarnings("unchecked")
    public static Optional<DrawnLine> line(MarkersNode markers) {
        return (Optional<DrawnLine>) LINE.call(markers);
    }

    public static MarkersNode onLine(MarkersNode markers, DrawnLine line) {
        return (MarkersNode) ON_LINE.call(markers, line);
    }
}
