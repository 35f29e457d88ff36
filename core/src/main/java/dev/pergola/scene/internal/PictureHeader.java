package dev.pergola.scene.internal;

/** What a picture file says of itself. The width and height are as stored, before any turning. */
public record PictureHeader(String mediaType, long width, long height, int orientation) {
    private static final long MOST_PIXELS = 25_000_000;
    private static final long LONGEST_SIDE = 65_500;

    /** Refuses a picture that is empty, or too large to decode. */
    public PictureHeader {
        if (width == 0 || height == 0) {
            throw broken("it has no pixels");
        }
        if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new IllegalArgumentException("The picture of " + width + " x " + height
                    + " pixels is over the limit of " + MOST_PIXELS + " pixels, or " + LONGEST_SIDE
                    + " a side; scale it down first");
        }
    }

    static IllegalArgumentException broken(String why) {
        return new IllegalArgumentException("The picture is broken: " + why);
    }
}
