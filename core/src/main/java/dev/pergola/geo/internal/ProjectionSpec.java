package dev.pergola.geo.internal;

import dev.pergola.scene.Rect;
import java.util.List;

/**
 * What the user has said of a projection. An angle that is NaN is fitted to the regions.
 *
 * @param latitude that of a globe's middle, or a standard parallel
 */
public record ProjectionSpec(Kind kind, double meridian, double latitude, double otherLatitude) {
    /** Regions that go further round the Earth are the world, which is cut at the antimeridian. */
    private static final double WORLD = 300;

    private static final double END_OF_MERCATOR = 85;

    /** The projections that users choose from. */
    public enum Kind {
        EQUAL_AREA,
        EQUAL_EARTH,
        ALBERS,
        ALBERS_USA,
        MERCATOR,
        GLOBE,
        PLAIN,
        SCREEN
    }

    public boolean isPlain() {
        return kind == Kind.PLAIN || kind == Kind.SCREEN;
    }

    List<Sheet> sheets(Spread land) {
        boolean world = land.width() > WORLD;
        double middle = or(meridian, world ? 0 : (land.west() + land.east()) / 2);
        // A cone stands upright where most of the land is, as far as that cuts none of it.
        double upright =
                or(meridian, world ? 0 : Math.max(land.east() - 180, Math.min(land.west() + 180, land.meanX())));
        boolean polar = land.width() > 200 && (land.south() > 40 || land.north() < -40);
        double pole = Math.copySign(90, land.meanY());
        double farthest = Math.min(END_OF_MERCATOR, Math.max(-land.south(), land.north()));
        return switch (kind) {
            case EQUAL_AREA ->
                new ProjectionSpec(
                                polar || (land.width() <= 200 && land.height() <= 100) ? Kind.ALBERS : Kind.EQUAL_EARTH,
                                meridian,
                                latitude,
                                otherLatitude)
                        .sheets(land);
            case EQUAL_EARTH -> one(Projector.equalEarth(), middle, 1.2 * Projector.RADIAN);
            case ALBERS ->
                one(
                        Projector.albers(
                                or(latitude, polar ? pole : Math.max(-90, land.meanY() - land.deviationY())),
                                or(otherLatitude, polar ? pole : Math.min(90, land.meanY() + land.deviationY()))),
                        upright,
                        Projector.RADIAN);
            case ALBERS_USA -> unitedStates();
            case MERCATOR ->
                one(
                        Projector.mercator(END_OF_MERCATOR),
                        middle,
                        Projector.RADIAN / Math.cos(farthest * Projector.RADIAN));
            case GLOBE ->
                one(
                        Projector.orthographic(or(latitude, polar ? pole : world ? 20 : land.meanY())),
                        upright,
                        Projector.RADIAN);
            case PLAIN, SCREEN -> one(Projector.plain(kind == Kind.PLAIN ? 1 : -1), middle, 1);
        };
    }

    private static List<Sheet> one(Projector projector, double meridian, double stretch) {
        return List.of(new Sheet(projector, meridian, stretch, null));
    }

    /** The parallels are those of the US Geological Survey. Alaska comes first, as its box overlaps the next. */
    private static List<Sheet> unitedStates() {
        double unit = Projector.RADIAN;
        return List.of(
                new Sheet(
                        Projector.albers(55, 65).moved(58.5, 0.35, -0.285, -0.205),
                        -154,
                        unit,
                        new Rect(-190, 50.5, 61, 22)),
                new Sheet(Projector.albers(29.5, 45.5).moved(38.7, 1, 0, 0), -96, unit, new Rect(-129, 23, 66, 28)),
                new Sheet(Projector.albers(8, 18).moved(19.9, 1, -0.14, -0.212), -157, unit, new Rect(-161, 18, 7, 5)),
                new Sheet(Projector.albers(8, 18).moved(18, 1, 0.33, -0.215), -66, unit, new Rect(-68.2, 17, 4, 2)));
    }

    private static double or(double given, double fitted) {
        return Double.isNaN(given) ? fitted : given;
    }
}
