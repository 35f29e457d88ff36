package dev.pergola.label.internal;

import dev.pergola.label.Picture;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The logo beside a figure's title or caption, and the watermark over it. Either may be absent. */
public record Branding(@Nullable Picture logo, @Nullable Picture watermark) {
    /** Neither. */
    public static final Branding NONE = new Branding(null, null);

    /** In multiples of the theme's font size. */
    private static final double HEAD_LOGO_HEIGHT = 3;

    private static final double FOOT_LOGO_HEIGHT = 2;
    private static final double WATERMARK_SHARE = 0.5;
    private static final double WATERMARK_OPACITY = 0.12;

    /** Sets the logo. */
    public Branding logo(Picture logo) {
        return new Branding(Objects.requireNonNull(logo, "logo"), watermark);
    }

    /** Sets the watermark. */
    public Branding watermark(Picture watermark) {
        return new Branding(logo, Objects.requireNonNull(watermark, "watermark"));
    }

    /** Returns the size of the logo at the top or the bottom of a figure; zero if it is not there. */
    Size logoSize(Side edge, LayoutContext context, Size figure) {
        if (logo == null || (anchor().vertical() == Align.END) != (edge == Side.BOTTOM)) {
            return Size.ZERO;
        }
        double lines = edge == Side.TOP ? HEAD_LOGO_HEIGHT : FOOT_LOGO_HEIGHT;
        Size usual = new Size(
                figure.width() / 5,
                Math.floor(lines * Math.min(context.theme().font().size(), figure.height() / 33)));
        return LabelAccess.inRole(logo, usual, 1)
                .preferredSize(context, new Size(figure.width() / 3, figure.height() / 6));
    }

    /** Returns what a logo of a size takes from the side of the text beside it. */
    Insets besideLogo(Size size, LayoutContext context) {
        double gap = context.theme().font().size();
        return size.width() == 0 ? Insets.NONE : Insets.on(side(context), Math.ceil(size.width()) + gap);
    }

    void drawLogo(Drawing drawing, Size size, Rect strip) {
        if (logo != null && size.width() > 0) {
            Rect room = strip.strip(side(drawing.context()), size.width());
            Anchor anchor = anchor().vertical() == Align.END ? Anchor.BOTTOM : Anchor.TOP;
            drawing.group(
                    "logo", group -> logo.height(size.height()).anchor(anchor).draw(group, room));
        }
    }

    void drawWatermark(Drawing drawing, Rect bounds) {
        if (watermark != null) {
            Size usual = new Size(WATERMARK_SHARE * bounds.width(), WATERMARK_SHARE * bounds.height());
            Roles.group(
                    drawing,
                    "watermark",
                    Role.DECORATION,
                    group -> LabelAccess.inRole(watermark, usual, WATERMARK_OPACITY)
                            .draw(group, bounds));
        }
    }

    private Anchor anchor() {
        return logo == null ? Anchor.TOP_RIGHT : logo.anchor().orElse(Anchor.TOP_RIGHT);
    }

    private Side side(LayoutContext context) {
        return Placement.mirrored(anchor(), context).horizontal() == Align.START ? Side.LEFT : Side.RIGHT;
    }
}
