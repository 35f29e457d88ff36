package dev.pergola.java2d.internal.paint;

import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.internal.VisibleMarkers;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints the markers of consecutive nodes into a {@link FrontToBackBuffer}, topmost first, and skips hidden ones. */
public final class MarkerLayer {
    /** A pixel that lets less through than this would round to the same colour under any further marker. */
    private static final double INVISIBLE = 1.0 / 512;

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

    private MarkerLayer(List<MarkersNode> nodes, PixelGrid grid) {
        this.nodes = nodes;
        this.grid = grid;
        useCircles = prefersCircles(nodes, grid.scale());
        int reach = 0;
        for (MarkersNode node : nodes) {
            if (VisibleMarkers.arePainted(node) && !(useCircles && CirclePainter.suit(node))) {
                reach = Math.max(reach, Sprites.reach(node, grid.scale()));
            }
        }
        buffer = new FrontToBackBuffer(grid, 2 * reach, INVISIBLE);
        occluded = buffer.newBits();
    }

    /** Returns whether a layer can paint the nodes, with no more sprites drawn than there are markers. */
    public static boolean suits(List<MarkersNode> nodes, PixelGrid grid) {
        List<MarkersNode> stamped = nodes.stream()
                .filter(node -> VisibleMarkers.arePainted(node) && !CirclePainter.suit(node))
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
        MarkerLayer layer = new MarkerLayer(nodes, grid);
        layer.paintAll();
        return layer.buffer.toImage();
    }

    private static boolean prefersCircles(List<MarkersNode> nodes, double scale) {
        List<MarkersNode> round = nodes.stream()
                .filter(node -> VisibleMarkers.arePainted(node) && CirclePainter.suit(node))
                .toList();
        return !round.stream().allMatch(node -> Sprites.fit(node, scale))
                || round.stream()
                                .map(node -> Sprites.Look.of(node, scale))
                                .distinct()
                                .limit(MOST_ROUND_SPRITES + 1)
                                .count()
                        > MOST_ROUND_SPRITES;
    }

    private void paintAll() {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            MarkersNode node = nodes.get(i);
            if (VisibleMarkers.arePainted(node) && useCircles && CirclePainter.suit(node)) {
                paintCircles(node);
            } else if (VisibleMarkers.arePainted(node)) {
                stampAll(node);
            }
        }
    }

    private void paintCircles(MarkersNode node) {
        CirclePainter circles = new CirclePainter(buffer, node);
        for (int i = node.count() - 1; i >= 0; i--) {
            Deadline.check(i);
            circles.paint(grid.x(node.x(i)), grid.y(node.y(i)));
        }
    }

    private void stampAll(MarkersNode node) {
        Sprites own = sprites.computeIfAbsent(Sprites.Look.of(node, grid.scale()), look -> Sprites.of(look, node));
        if (!own.equals(inUse)) {
            Arrays.fill(occluded, 0);
            inUse = own;
        }
        long fill = FrontToBackBuffer.ink(node.fill());
        long pen = FrontToBackBuffer.ink(node.pen().color());

        int shift = buffer.margin - own.reach;
        double right = grid.width() + buffer.margin;
        double bottom = grid.height() + buffer.margin;
        for (int i = node.count() - 1; i >= 0; i--) {
            Deadline.check(i);
            // The position of the sprite's top left pixel in the buffer, margin included.
            double x = grid.x(node.x(i)) + shift;
            double y = grid.y(node.y(i)) + shift;
            if (x >= 0 && x < right && y >= 0 && y < bottom) {
                int fineX = (int) (x * Sprites.PHASES);
                int fineY = (int) (y * Sprites.PHASES);
                int left = fineX / Sprites.PHASES;
                int top = fineY / Sprites.PHASES;
                int phase = fineY % Sprites.PHASES * Sprites.PHASES + fineX % Sprites.PHASES;
                if ((occluded[buffer.word(left, top)] & (1L << left)) == 0) {
                    stamp(own, left, top, phase, fill, pen);
                }
            }
        }
    }

    /** Puts one sprite under those stamped so far. */
    private void stamp(Sprites own, int left, int top, int phase, long fill, long pen) {
        int side = own.side;
        long exposed = 0;

        for (int row = 0; row < side; row++) {
            long window = buffer.openFrom(left, top + row);
            exposed |= window & own.footprint[row];
            long columns = window & own.inked[phase * side + row];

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
    }
}
