package dev.pergola.java2d;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Size;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.html.ImageMap;
import dev.pergola.web.internal.html.Pages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.CRC32;

/**
 * The body of an e-mail: HTML with inline styles and no script, and the PNGs that it refers to by {@code cid:}. They go
 * in a {@code multipart/related} message.
 *
 * <pre>{@code
 * EmailBody body = renderer.email(report);
 * helper.setText(body.html(), true);
 * for (String id : body.contentIds()) {
 *     helper.addInline(id, new ByteArrayResource(body.png(id)), "image/png");
 * }
 * }</pre>
 */
public final class EmailBody {
    /** Most mail is read on dense screens. */
    private static final double LEAST_SCALE = 2;

    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private final String html;

    EmailBody(Figure figure, Rendering rendering) {
        html = Pages.email(
                figure, new WebSettings().edit(rendering::lendTo), (part, size) -> picture(part, size, rendering));
    }

    private String picture(Figure figure, Size size, Rendering rendering) {
        Rendering sized = rendering.edit(copy -> {
            copy.size = size;
            copy.fitsHeight = false;
            copy.millimeters = false;
            copy.scale = OptionalDouble.of(Math.max(LEAST_SCALE, rendering.scale.orElse(1)));
        });
        byte[] png = sized.bytes(List.of(figure), Format.PNG);
        // Mail programs keep pictures by their ids, so another picture must have another.
        CRC32 checksum = new CRC32();
        checksum.update(png);
        String name = rendering.idPrefix + "-" + (pictures.size() + 1) + "-" + Long.toHexString(checksum.getValue());
        pictures.put(name + "@pergola.invalid", png);
        return ImageMap.withImage(sized.scene(figure), name, "cid:" + name + "@pergola.invalid", sized.context());
    }

    /** Returns the {@code text/html} part. */
    public String html() {
        return html;
    }

    /** Returns the {@code Content-ID} of each picture, without its angle brackets, in the order of the text. */
    public List<String> contentIds() {
        return List.copyOf(pictures.keySet());
    }

    /** Returns a copy of the picture that has a content id. */
    public byte[] png(String contentId) {
        byte[] png = pictures.get(contentId);
        if (png == null) {
            throw new IllegalArgumentException("There is no picture \"" + contentId + "\"; there are " + contentIds());
        }
        return png.clone();
    }
}
