package dev.pergola.java2d.internal.svg;

import dev.pergola.Warning;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.image.JpegEncoder;
import dev.pergola.java2d.internal.image.Pictures;
import dev.pergola.scene.Font;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.web.internal.svg.SvgResources;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Measures in a renderer's own fonts, and prepares pictures that any viewer shows alike. */
public record AwtResources(Fonts fonts) implements SvgResources {
    @Override
    public double width(String text, Font font) {
        return fonts.width(text, font);
    }

    @Override
    public String missingGlyphs(String text, Font font) {
        return fonts.missingGlyphs(text, font);
    }

    @Override
    public List<String> families(TextNode text) {
        Set<String> families = new LinkedHashSet<>();
        fonts.line(text.text(), text.font()).runs().forEach(run -> families.add(run.face.family()));
        return List.copyOf(families);
    }

    /** A picture that is too long for an XML attribute loses pixels until it fits. */
    @Override
    public byte[] picture(PictureFile file) {
        byte[] bytes = Pictures.normalized(file);
        for (double share = 0.7; bytes.length > LARGEST_PICTURE; share *= 0.7) {
            BufferedImage smaller =
                    Pictures.reduced(file, (int) Math.ceil(share * file.size().width()), (int)
                            Math.ceil(share * file.size().height()));
            bytes = Pictures.isJpeg(file) ? JpegEncoder.encode(smaller, 96, "") : Bitmaps.png(smaller, 96, "");
        }
        return bytes;
    }

    @Override
    public List<Warning> warnings(Scene scene) {
        return fonts.missingFamilies(scene);
    }
}
