package dev.pergola.legend;

import dev.pergola.internal.Counts;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Objects;

/** A legend that has been fitted to a room, ready to be drawn. {@link Legend#fit} makes one. */
public final class LegendBox {
    private static final double VEIL_OPACITY = 0.85;
    private static final String PLACE = "legend";

    private final Legend legend;
    private final Color background;
    private final double padding;
    private final Block block;

    LegendBox(Legend legend, LayoutContext context, Size room, Side side) {
        this.legend = legend;
        Theme theme = context.theme();
        Color veil = legend.inside().isPresent() ? theme.backgroundSeen().opacity(VEIL_OPACITY) : Color.TRANSPARENT;
        this.background = Objects.requireNonNullElse(legend.background, veil);
        LegendStyle style = new LegendStyle(
                context,
                legend.fontEdit.apply(theme.font()),
                Placement.readable(theme.textColor(), background, theme),
                Placement.readable(theme.mutedColor(), background, theme),
                side.isVertical());
        boolean hasFrame = background.isVisible() || legend.outline.isVisible();
        this.padding = hasFrame ? style.em(0.6) + Math.ceil(legend.outline.width()) : 0;
        List<Section> shown = legend.sections.stream()
                .filter(section -> !legend.isHidden() && !section.isEmpty())
                .map(section -> side.isVertical() ? section.upright() : section)
                .toList();
        this.block =
                new SectionFit(style).fit(shown, Rect.of(room).grow(-padding).size());
    }

    /** Returns the size: zero if the legend is empty or hidden, or if none of it fits. */
    public Size size() {
        return block.isBlank() ? Size.ZERO : Rect.of(block.size()).grow(padding).size();
    }

    /** Returns the number of entries that found no room. A colour bar counts as one. */
    public int hiddenCount() {
        return block.hidden();
    }

    /** Returns whether any name was cut. */
    public boolean isCut() {
        return block.shortened();
    }

    /** Draws the legend at its anchor in a room, or at the top left, and warns of whatever was left out. */
    public void draw(Drawing drawing, Rect room) {
        warn(drawing);
        if (block.isBlank()) {
            return;
        }
        Anchor anchor =
                Objects.requireNonNullElse(legend.anchor, legend.inside().orElse(Anchor.TOP_LEFT));
        Rect box = Placement.place(size(), anchor, room, drawing.context());
        Rect content = box.grow(-padding);
        Roles.group(drawing, PLACE, Role.LEGEND, group -> {
            Placement.frame(group, box, background, legend.outline);
            for (Block.Part part : block.parts()) {
                part.draw(group, content);
            }
        });
    }

    private void warn(Drawing drawing) {
        for (String name : legend.unknownNames) {
            drawing.warn("legend-entry-unknown", "There is no entry \"" + name + "\" to rename or remove", PLACE);
        }
        if (block.shortened()) {
            drawing.warn("text-shortened", "Names are cut to fit; rename them or choose another side", PLACE);
        }
        if (block.hidden() > 0) {
            int total = legend.sections.stream().mapToInt(Section::count).sum();
            drawing.warn(
                    "legend-truncated",
                    "There is no room for " + block.hidden() + " of " + Counts.of(total, "entry", "entries")
                            + "; choose another side or a larger size",
                    PLACE);
        }
    }
}
