package dev.pergola.java2d.internal.paint;

import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.MarkersNode;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints the markers of consecutive nodes into a {@link FrontToBackBuffer}, topmost first, and skips hidden ones. */
public final class MarkerLayer {
    /** A pixel that lets less through than this would round to the same colour under any further marker. */
    private static final double INVISIBLE = 1.0 / 512;

    /** Vector output pays for each marker in bytes, so it leaves out those that would change a colour by under 2%. */
    private static final double NEGLIGIBLE = 1.0 / 64;

    private static final double MOST_PIXELS_TO_TEST = 8e6;

    /** With more circle styles than this, {@link CirclePainter} is used in place of sprites. */
    private static final int MOST_ROUND_SPRITES = 4;

    private final List<MarkersNode> nodes;
    private final PixelGrid grid;
    private final boolean useCircles;
    private final FrontToBackBuffer buffer;
    private final Map<Sprites.Look, Sprites> sprites = new HashMap<>();

    /** A bit for each position of a sprite's top left corner at which the current sprites are wholly hidden. */
    private final long[] occluded;

    private @Nullable Sprites inUse;

    private MarkerLayer(List<MarkersNode> nodes, PixelGrid grid, double leastShowing, boolean colored) {
        this.nodes = nodes;
        this.grid = grid;
        useCircles = prefersCircles(nodes, grid.scale());
        int reach = 0;
        for (MarkersNode node : nodes) {
            if (isVisible(node) && !(useCircles && CirclePainter.suit(node))) {
                reach = Math.max(reach, Sprites.reach(node, grid.scale()));
            }
        }
        buffer = new FrontToBackBuffer(grid, 2 * reach, leastShowing, colored);
        occluded = buffer.newBits();
    }

    public static boolean isVisible(MarkersNode node) {
        return node.fill().isVisible() || node.pen().isVisible();
    }

    /** Returns whether a layer can paint the nodes, with no more sprites drawn than there are markers. */
    public static boolean suits(List<MarkersNode> nodes, PixelGrid grid) {
        List<MarkersNode> stamped = nodes.stream()
                .filter(node -> isVisible(node) && !CirclePainter.suit(node))
                .toList();
        long looks = stamped.stream()
                .map(node -> Sprites.Look.of(node, grid.scale()))
                .distinct()
                .count();
        return stamped.stream().allMatch(node -> Sprites.fit(node, grid.scale()))
                && looks * Sprites.PHASES * Sprites.PHASES
                        <= nodes.stream().mapToLong(MarkersNode::count).sum();
    }

    /** Returns an image of the markers of nodes that a layer {@link #suits}. */
    public static BufferedImage paint(List<MarkersNode> nodes, PixelGrid grid) {
        MarkerLayer layer = new MarkerLayer(nodes, grid, INVISIBLE, true);
        layer.paintAll();
        return layer.buffer.toImage();
    }

    /** Returns, for each node, the indices of the markers that show in an area, at the detail of vector output. */
    public static List<BitSet> showing(List<MarkersNode> nodes, Rectangle2D area) {
        double affordable = Math.sqrt(MOST_PIXELS_TO_TEST / Math.max(1, area.getWidth() * area.getHeight()));
        double scale = nodes.stream()
                .mapToDouble(Sprites::largestScale)
                .reduce(Math.min(Devices.VECTOR_SCALE, affordable), Math::min);
        return PixelGrid.over(area, AffineTransform.getScaleInstance(scale, scale))
                .map(grid -> new MarkerLayer(nodes, grid, NEGLIGIBLE, false).paintAll())
                .orElseGet(() -> nodes.stream().map(node -> new BitSet()).toList());
    }

    private static boolean prefersCircles(List<MarkersNode> nodes, double scale) {
        List<MarkersNode> round = nodes.stream()
                .filter(node -> isVisible(node) && CirclePainter.suit(node))
                .toList();
        return !round.stream().allMatch(node -> Sprites.fit(node, scale))
                || round.stream()
                                .map(node -> Sprites.Look.of(node, scale))
                                .distinct()
                                .limit(MOST_ROUND_SPRITES + 1)
                                .count()
                        > MOST_ROUND_SPRITES;
    }

    private List<BitSet> paintAll() {
        BitSet[] showing = new BitSet[nodes.size()];
        for (int i = nodes.size() - 1; i >= 0; i--) {
            MarkersNode node = nodes.get(i);
            showing[i] = !isVisible(node)
                    ? new BitSet()
                    : useCircles && CirclePainter.suit(node) ? paintCircles(node) : stampAll(node);
        }
        return List.of(showing);
    }

    private BitSet paintCircles(MarkersNode node) {
        BitSet showing = new BitSet(node.count());
        CirclePainter circles = new CirclePainter(buffer, node);
        for (int i = node.count() - 1; i >= 0; i--) {
            if (circles.paint(grid.x(node.x(i)), grid.y(node.y(i)))) {
                showing.set(i);
            }
        }
        return showing;
    }

    private BitSet stampAll(MarkersNode node) {
        Sprites own = sprites.computeIfAbsent(Sprites.Look.of(node, grid.scale()), look -> Sprites.of(look, node));
        if (!own.equals(inUse)) {
            Arrays.fill(occluded, 0);
            inUse = own;
        }
        long fill = FrontToBackBuffer.ink(node.fill());
        long pen = FrontToBackBuffer.ink(node.pen().color());
        BitSet showing = new BitSet(node.count());
        int shift = buffer.margin - own.reach;
        double right = grid.width() + buffer.margin;
        double bottom = grid.height() + buffer.margin;
        for (int i = node.count() - 1; i >= 0; i--) {
            // The position of the sprite's top left pixel in the buffer, margin included.
            double x = grid.x(node.x(i)) + shift;
            double y = grid.y(node.y(i)) + shift;
            if (x >= 0 && x < right && y >= 0 && y < bottom) {
                int fineX = (int) (x * Sprites.PHASES);
                int fineY = (int) (y * Sprites.PHASES);
                int left = fineX / Sprites.PHASES;
                int top = fineY / Sprites.PHASES;
                int phase = fineY % Sprites.PHASES * Sprites.PHASES + fineX % Sprites.PHASES;
                if ((occluded[buffer.word(left, top)] & (1L << left)) == 0 && stamp(own, left, top, phase, fill, pen)) {
                    showing.set(i);
                }
            }
        }
        return showing;
    }

    /** Puts one sprite under those stamped so far, and returns whether any of it shows. */
    private boolean stamp(Sprites own, int left, int top, int phase, long fill, long pen) {
        int side = own.side;
        long exposed = 0;
        long stamped = 0;
        for (int row = 0; row < side; row++) {
            long window = buffer.openFrom(left, top + row);
            exposed |= window & own.footprint[row];
            long columns = window & own.inked[phase * side + row];
            stamped |= columns;
            for (; columns != 0; columns &= columns - 1) {
                int column = Long.numberOfTrailingZeros(columns);
                int cell = (phase * side + row) * side + column;
                if (own.penOpacity.length > 0) {
                    buffer.paint(left + column, top + row, pen, own.penOpacity[cell]);
                }
                buffer.paint(left + column, top + row, fill, own.fillOpacity[cell]);
            }
        }
        if (exposed == 0) {
            occluded[buffer.word(left, top)] |= 1L << left;
        }
        return stamped != 0;
    }
}
