package dev.pergola.web.internal.svg;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.internal.Polygons;
import java.util.ArrayList;
import java.util.List;

/** Writes an outline as the {@code d} of a path. A long one is written in steps of tenths of a pixel, which are short. */
final class PathData implements Outline.Tracer {
    /** A path with more points than this is long. */
    private static final int LONG = 300;

    /** In hundredths of a pixel. */
    private static final int STEEP = 300;

    private final StringBuilder out;
    private final boolean thin;
    private final boolean exact;
    private char command;
    private boolean afterPoint;

    // In hundredths of a pixel, as written.
    private long atX;
    private long atY;
    private long startX;
    private long startY;

    /** The points of a thinned line that lie in one column of pixels and are not written yet. */
    private final List<Point> column = new ArrayList<>();

    private PathData(StringBuilder out, boolean exact, boolean thin) {
        this.out = out;
        this.exact = exact;
        this.thin = thin && !exact;
    }

    /** @param thin whether a long line keeps only its highest and lowest point in each column of pixels */
    static void append(StringBuilder out, Outline outline, boolean thin) {
        PathData path = new PathData(out.append(" d=\""), Polygons.countPoints(outline) <= LONG, thin);
        outline.trace(path);
        path.endColumn();
        out.append('"');
    }

    @Override
    public void moveTo(double x, double y) {
        endColumn();
        to('M', x, y);
        startX = atX;
        startY = atY;
    }

    @Override
    public void lineTo(double x, double y) {
        if (!thin) {
            to('L', x, y);
            return;
        }
        if (!column.isEmpty() && Math.floor(column.get(0).x()) != Math.floor(x)) {
            endColumn();
        }
        column.add(new Point(x, y));
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        endColumn();
        begin('C');
        for (Point point : List.of(control1, control2, end)) {
            atX = Math.round(point.x() * 100);
            atY = Math.round(point.y() * 100);
            number(atX);
            number(atY);
        }
    }

    @Override
    public void close() {
        endColumn();
        begin('Z');
        atX = startX;
        atY = startY;
    }

    private void endColumn() {
        int top = 0;
        int bottom = column.size() - 1;
        for (int i = 0; i < column.size(); i++) {
            top = column.get(i).y() < column.get(top).y() ? i : top;
            bottom = column.get(i).y() > column.get(bottom).y() ? i : bottom;
        }
        for (int i = 0; i < column.size(); i++) {
            if (i == top || i == bottom || column.size() == 2) {
                to('L', column.get(i).x(), column.get(i).y());
            }
        }
        column.clear();
    }

    private void to(char verb, double x, double y) {

        // Half a pixel along a steep stroke among many cannot be seen.
        boolean coarse = thin && Math.abs(y * 100 - atY) > STEEP && Math.abs(x * 100 - atX) < 200;
        long toX = rounded(x, exact ? 1 : coarse ? 100 : 10);
        long toY = rounded(y, exact ? 1 : coarse ? 100 : 10);
        char used = verb == 'M' ? verb : toY == atY ? 'H' : toX == atX ? 'V' : verb;
        // Among the steps of a long line, a change of letter would cost more than a zero.
        used = command == 'l' && verb == 'L' ? verb : used;
        begin(exact ? used : Character.toLowerCase(used));
        if (used != 'V') {
            number(exact ? toX : toX - atX);
        }
        if (used != 'H') {
            number(exact ? toY : toY - atY);
        }
        atX = toX;
        atY = toY;
    }

    private static long rounded(double pixels, int hundredths) {
        return hundredths * Math.round(pixels * 100 / hundredths);
    }

    private void begin(char next) {
        if (next != command || next != 'l') {
            out.append(next);
            command = next;
        }
    }

    /** A sign, or a second decimal point, parts two numbers as a space does. */
    private void number(long hundredths) {
        boolean bare = hundredths != 0 && Math.abs(hundredths) < 100;
        if (hundredths >= 0 && !(bare && afterPoint) && out.charAt(out.length() - 1) <= '9') {
            out.append(' ');
        }
        int zero = out.length() + (hundredths < 0 ? 1 : 0);
        Markup.scaled(out, hundredths, 2);
        if (bare) {
            out.deleteCharAt(zero);
        }
        afterPoint = hundredths % 100 != 0;
    }
}
