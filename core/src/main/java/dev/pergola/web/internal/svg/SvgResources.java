package dev.pergola.web.internal.svg;

import dev.pergola.Warning;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextMeasurer;
import dev.pergola.scene.TextNode;
import java.util.List;

/** What a renderer knows of fonts and pictures. */
public interface SvgResources extends TextMeasurer {
    /** In Base64, a file this long passes the 10 MB to which XML parsers limit an attribute. */
    int LARGEST_PICTURE = 7_400_000;

    /** Returns the families that a text was measured in, for a viewer to try in turn; none if its width is an estimate. */
    List<String> families(TextNode text);

    /** Returns a picture's file, as a viewer should get it. */
    byte[] picture(PictureFile file);

    /** Returns what a scene's fonts and pictures give reason to report. */
    List<Warning> warnings(Scene scene);
}
