package dev.pergola.geo.internal;

import dev.pergola.geo.Projection;
import dev.pergola.geo.Regions;
import dev.pergola.internal.SharedSecrets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a map read its regions and its projection, without that being exported. */
public final class GeoAccess {
    private static volatile @Nullable RegionsSecrets regionsSecrets;
    private static volatile @Nullable ProjectionSecrets projectionSecrets;

    private GeoAccess() {}

    /** What other packages read of {@link Regions}. */
    public interface RegionsSecrets {
        Atlas atlas(Regions regions);
    }

    /** What other packages read of a {@link Projection}. */
    public interface ProjectionSecrets {
        ProjectionSpec spec(Projection projection);
    }

    /** Called once, by the static initialiser of {@link Regions}. */
    public static synchronized void installRegions(RegionsSecrets installed) {
        regionsSecrets = SharedSecrets.installOnce(regionsSecrets, installed);
    }

    /** Called once, by the static initialiser of {@link Projection}. */
    public static synchronized void installProjection(ProjectionSecrets installed) {
        projectionSecrets = SharedSecrets.installOnce(projectionSecrets, installed);
    }

    public static Atlas atlas(Regions regions) {
        return Objects.requireNonNull(regionsSecrets).atlas(regions);
    }

    public static ProjectionSpec spec(Projection projection) {
        return Objects.requireNonNull(projectionSecrets).spec(projection);
    }
}
