package dev.pergola.scene;

import dev.pergola.internal.Checks;
import java.util.List;
import java.util.Objects;

/** What a {@link ShapeNode} is painted with, when that is more than one colour. Later releases may add kinds. */
public sealed interface Fill {
    /** Returns colours that blend evenly from one point to another. Beyond the points the end colours go on. */
    static Fill gradient(Point from, Point to, Color... colors) {
        return new Linear(from, to, List.of(colors));
    }

    /** Returns a pattern in one colour on a ground of another. */
    static Fill hatch(Hatch hatch, Color ink, Color ground) {
        return new Hatched(hatch, ink, ground);
    }

    /** Returns a grid of colours stretched over an area. */
    static Fill image(Bitmap bitmap, Rect area) {
        return new Pixels(bitmap, area);
    }

    /** Returns the one colour that stands for this fill, by which to choose the colour of text on it. */
    Color color();

    /**
     * A linear gradient.
     *
     * @param from where the first colour lies
     * @param to where the last colour lies
     * @param colors two or more, evenly spaced
     */
    record Linear(Point from, Point to, List<Color> colors) implements Fill {
        /** Refuses fewer than two colours. */
        public Linear {
            Checks.finite("length of a gradient", from.distanceTo(to));
            Checks.atLeast("The number of colours in a gradient", colors.size(), 2);
            colors = List.copyOf(colors);
        }

        /** Returns the colour half way. */
        @Override
        public Color color() {
            return colors.get((colors.size() - 1) / 2).mix(colors.get(colors.size() / 2), 0.5);
        }
    }

    /**
     * A hatch, which runs on from one shape to the next.
     *
     * @param hatch the pattern
     * @param ink the colour of its lines or dots
     * @param ground the colour between them
     */
    record Hatched(Hatch hatch, Color ink, Color ground) implements Fill {
        /** Refuses null parts. */
        public Hatched {
            Objects.requireNonNull(hatch, "hatch");
            Objects.requireNonNull(ink, "ink");
            Objects.requireNonNull(ground, "ground");
        }

        /** Returns the ground, or the ink if there is no ground. */
        @Override
        public Color color() {
            return ground.isVisible() ? ground : ink;
        }
    }

    /**
     * A grid of colours.
     *
     * @param bitmap the cells
     * @param area what they are stretched over
     */
    record Pixels(Bitmap bitmap, Rect area) implements Fill {
        /** Refuses null parts. */
        public Pixels {
            Objects.requireNonNull(bitmap, "bitmap");
            Objects.requireNonNull(area, "area");
        }

        /** Returns the mean of the cells that are not clear. */
        @Override
        public Color color() {
            return bitmap.mean();
        }
    }

    /**
     * A PNG or JPEG, which is embedded once in a document however often it is shown.
     *
     * @param file the picture
     * @param area what it is stretched over
     * @param opacity from 0 to 1
     * @param description its alternative text; empty for decoration
     */
    record Encoded(PictureFile file, Rect area, double opacity, String description) implements Fill {
        /** Refuses null parts. */
        public Encoded {
            Objects.requireNonNull(file, "file");
            Objects.requireNonNull(area, "area");
            Checks.fraction("opacity", opacity);
            Objects.requireNonNull(description, "description");
        }

        /** Returns a middle grey, as layout does not decode pictures. */
        @Override
        public Color color() {
            return Color.rgb(0x808080).opacity(opacity);
        }
    }
}
