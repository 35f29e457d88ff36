package dev.pergola.charts.internal.map;

import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Footprint;
import dev.pergola.mark.internal.Inks;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes text on regions: within each where it fits, broken or smaller if need be, and else in the sea, with a leader. */
final class Captions {
    /** Among more regions than this, nobody could follow a leader. */
    private static final int MOST_WITH_LEADERS = 400;

    private static final double LONGEST_LEADER = 48;

    /** How much of its longer side a label may overhang its region at each end. */
    private static final double OVERHANG = 0.2;

    private final PlainFrame frame;
    private final Theme theme;
    private final List<Footprint> regions;
    private final List<Rect> bounds;
    private final List<Rect> written = new ArrayList<>();
    private final List<Point> onLeaders = new ArrayList<>();

    private Captions(PlainFrame frame, List<Footprint> regions) {
        this.frame = frame;
        this.theme = frame.context().theme();
        this.regions = regions;
        this.bounds = regions.stream().map(Footprint::bounds).toList();
    }

    /** Takes the lines of text and the fill of each region that has any. */
    static void write(MapFrame map, Atlas atlas, Map<Integer, List<TextNode>> texts, Map<Integer, ShapeNode> fills) {
        if (texts.isEmpty()) {
            return;
        }
        List<Footprint> regions = map.footprints(atlas);
        Captions captions = new Captions(map.frame, regions);
        List<Integer> left = new ArrayList<>(texts.keySet());
        left.removeIf(region -> regions.get(region).isEmpty());
        left.sort(Comparator.comparingDouble(region -> -regions.get(region).area()));
        left.removeIf(region ->
                captions.within(regions.get(region), Objects.requireNonNull(texts.get(region)), fills.get(region)));
        for (int region : left) {
            List<TextNode> lines = Objects.requireNonNull(texts.get(region));
            if (regions.size() > MOST_WITH_LEADERS
                    || !captions.beside(regions.get(region).middle(), lines)) {
                map.frame.drop(lines.get(0).text());
            }
        }
    }

    private boolean within(Footprint region, List<TextNode> lines, @Nullable ShapeNode fill) {
        if (region.area() < lines.get(0).size().height() * lines.get(0).size().height()) {
            return false;
        }
        Point middle = region.middle();
        List<List<TextNode>> forms = List.of(lines, form(lines, true, 0), form(lines, false, 2), form(lines, true, 2));
        for (boolean whole : new boolean[] {true, false}) {
            // A bubble or a point may have taken the middle.
            for (double down : new double[] {0, 0.4, -0.4, 1, -1, 1.8, -1.8}) {
                for (List<TextNode> form : forms) {
                    Size size = size(form);
                    Rect box = Anchor.CENTER.place(size, middle.plus(0, down * size.height()));
                    double side = whole ? 0 : OVERHANG * size.width();
                    Rect core = box.inset(new Insets(size.height() / 6, side, size.height() / 6, side));
                    if (points(core).allMatch(point -> region.clearance(point) > 0) && frame.claim(box)) {
                        write(form, box, line -> inked(line, fill, whole));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns lines in a smaller font, with the first broken at the space nearest to its middle. */
    private List<TextNode> form(List<TextNode> lines, boolean broken, int smaller) {
        List<TextNode> form = new ArrayList<>();
        for (TextNode line : lines) {
            String text = line.text();
            int space = IntStream.range(1, broken && form.isEmpty() ? text.length() - 1 : 0)
                    .filter(i -> text.charAt(i) == ' ' && Character.isLetter(text.charAt(i - 1)))
                    .boxed()
                    .min(Comparator.comparingInt(i -> Math.abs(2 * i - text.length())))
                    .orElse(0);
            int size = line.font().size();
            Font font = FontSizes.step(line.font(), Math.max(Math.min(size, Theme.SMALLEST_FONT_SIZE), size - smaller));
            for (String part :
                    space == 0 ? List.of(text) : List.of(text.substring(0, space), text.substring(space + 1))) {
                form.add(frame.context().text(part, font).color(line.color()));
            }
        }
        return form;
    }

    /** Text that overhangs its region has a halo, as it lies on other colours too. */
    private TextNode inked(TextNode line, @Nullable ShapeNode fill, boolean whole) {
        if (fill == null) {
            return line.halo(MapFrame.land(theme));
        }
        TextNode inked = line.color().equals(theme.textColor()) ? Inks.on(fill, line, theme) : line;
        return whole || inked.halo().isVisible() ? inked : inked.halo(fill.fill());
    }

    private boolean beside(Point from, List<TextNode> lines) {
        for (double reach = 6; reach <= LONGEST_LEADER; reach += 6) {
            for (int degrees : new int[] {0, 180, 25, -25, 155, -155, 55, -55, 125, -125, 90, -90}) {
                double dx = Math.cos(Math.toRadians(degrees));
                double dy = Math.sin(Math.toRadians(degrees));
                Anchor side = Math.abs(degrees) == 90
                        ? (dy > 0 ? Anchor.TOP : Anchor.BOTTOM)
                        : dx > 0 ? Anchor.LEFT : Anchor.RIGHT;
                Rect box = side.place(size(lines), from.plus((reach + 2) * dx, (reach + 2) * dy));
                List<Point> leader = IntStream.rangeClosed(1, (int) reach / 3)
                        .mapToObj(i -> from.plus(3 * i * dx, 3 * i * dy))
                        .toList();
                if (frame.area().contains(box)
                        && onLeaders.stream().noneMatch(box::contains)
                        && written.stream().noneMatch(other -> leader.stream().anyMatch(other::contains))
                        && points(box).noneMatch(this::isLand)
                        && frame.claim(box)) {
                    onLeaders.addAll(leader);
                    Outline line = Outline.line(from, from.plus(reach * dx, reach * dy));
                    frame.labels()
                            .add(ShapeNode.of(line)
                                    .pen(Pen.of(theme.backgroundSeen().opacity(0.5), 2)));
                    frame.labels().add(ShapeNode.of(line).pen(Pen.of(theme.textColor(), 0.7)));
                    write(lines, box, text -> text.halo(theme.background()));
                    return true;
                }
            }
        }
        return false;
    }

    private void write(List<TextNode> lines, Rect box, UnaryOperator<TextNode> ink) {
        written.add(box);
        double y = box.y();
        for (TextNode line : lines) {
            frame.labels().add(ink.apply(line).at(new Point(box.centerX(), y), Anchor.TOP));
            y += line.size().height();
        }
    }

    private boolean isLand(Point point) {
        for (int i = 0; i < regions.size(); i++) {
            if (bounds.get(i).contains(point) && regions.get(i).clearance(point) > 0) {
                return true;
            }
        }
        return false;
    }

    private static Size size(List<TextNode> lines) {
        return new Size(
                lines.stream().mapToDouble(line -> line.size().width()).max().orElse(0),
                lines.stream().mapToDouble(line -> line.size().height()).sum());
    }

    /** Returns five points along the top of a box, and five along its foot. */
    private static Stream<Point> points(Rect box) {
        return IntStream.range(0, 10)
                .mapToObj(i -> new Point(box.x() + i % 5 * box.width() / 4, i < 5 ? box.y() : box.bottom()));
    }
}
