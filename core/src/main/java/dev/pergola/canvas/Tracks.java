package dev.pergola.canvas;

import dev.pergola.label.internal.FairShares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows or the columns of a canvas, sized for one length. */
final class Tracks {
    /** The share of the length that gaps may take. */
    private static final double MOST_FOR_GAPS = 0.25;
    /** The share of the length that tracks which fit their content may take from proportional ones. */
    private static final double MOST_FOR_CONTENT = 0.5;

    /** An offer in pixels that is large enough to tell small figures from charts, however small the canvas. */
    private static final double AMPLE = 400;

    private final List<Track> tracks;
    private final double gap;
    private final double room;
    private final boolean[] flexible;
    private final double[] starts;
    private final double[] sizes;

    /** Sizes the tracks for their figures, none of which may claim more than a share beside proportional tracks. */
    Tracks(List<Track> tracks, List<Claim> claims, double length, double wantedGap, double mostForOne) {
        int count = tracks.size();
        this.tracks = tracks;
        this.gap = count == 1 ? 0 : Math.min(wantedGap, Math.floor(MOST_FOR_GAPS * length / (count - 1)));
        this.room = length - gap * (count - 1);
        this.flexible = new boolean[count];
        this.sizes = new double[count];
        this.starts = new double[count + 1];

        findFlexible(claims);
        boolean anyFlexible = IntStream.range(0, count).anyMatch(i -> flexible[i]);
        double left = room - sizeFixed();
        sizeContent(claims, anyFlexible ? mostForOne * room : left, anyFlexible ? MOST_FOR_CONTENT * left : left);
        shareRest(anyFlexible ? i -> flexible[i] : i -> kind(i) == Track.Kind.AUTOMATIC);
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + sizes[i] + gap;
        }
    }

    double start(TrackSpan span) {
        return starts[span.first()];
    }

    double length(TrackSpan span) {
        return Math.max(0, starts[span.last() + 1] - gap - start(span));
    }

    /** An automatic track is proportional if it is empty, or holds a figure that takes whatever it is offered. */
    private void findFlexible(List<Claim> claims) {
        boolean[] holdsSmall = new boolean[tracks.size()];
        List<TrackSpan> greedySpans = new ArrayList<>();
        for (Claim claim : claims) {
            TrackSpan span = claim.span();
            if (span.count() > 1) {
                if (claim.isGreedy(room)) {
                    greedySpans.add(span);
                }
            } else if (kind(span.first()) == Track.Kind.AUTOMATIC && !flexible[span.first()]) {
                flexible[span.first()] = claim.isGreedy(room);
                holdsSmall[span.first()] = true;
            }
        }
        for (int i = 0; i < tracks.size(); i++) {
            flexible[i] |= kind(i) == Track.Kind.PROPORTIONAL || (kind(i) == Track.Kind.AUTOMATIC && !holdsSmall[i]);
        }
        for (TrackSpan span : greedySpans) {
            if (indices(span).noneMatch(i -> flexible[i])) {
                indices(span).forEach(i -> flexible[i] = kind(i) == Track.Kind.AUTOMATIC);
            }
        }
    }

    /** Returns the length that the fixed tracks take. They shrink together if they ask for more than there is. */
    private double sizeFixed() {
        double asked = sum(i -> kind(i) == Track.Kind.FIXED, i -> tracks.get(i).amount());
        for (int i = 0; i < sizes.length; i++) {
            if (kind(i) == Track.Kind.FIXED) {
                sizes[i] = tracks.get(i).amount() * (asked > room ? room / asked : 1);
            }
        }
        return Math.min(asked, room);
    }

    private void sizeContent(List<Claim> claims, double offer, double total) {
        double[] wanted = new double[sizes.length];
        List<Claim> narrowFirst = claims.stream()
                .filter(claim -> indices(claim.span()).noneMatch(i -> flexible[i]))
                .sorted(Comparator.comparingInt(claim -> claim.span().count()))
                .toList();
        for (Claim claim : narrowFirst) {
            TrackSpan span = claim.span();
            int[] fitting =
                    indices(span).filter(i -> kind(i) != Track.Kind.FIXED).toArray();
            if (fitting.length > 0) {
                double held =
                        indices(span).mapToDouble(i -> wanted[i] + sizes[i]).sum() + gap * (span.count() - 1);
                double lacking = Math.max(0, claim.preferred().applyAsDouble(Math.floor(offer)) - held);
                Arrays.stream(fitting).forEach(i -> wanted[i] += Math.ceil(lacking / fitting.length));
            }
        }
        double[] granted = FairShares.fair(wanted, total);
        Arrays.setAll(sizes, i -> sizes[i] + granted[i]);
    }

    private void shareRest(IntPredicate takers) {
        double rest = Math.max(0, room - Arrays.stream(sizes).sum());
        double weights = sum(takers, i -> tracks.get(i).amount());
        Arrays.setAll(
                sizes,
                i -> sizes[i]
                        + (takers.test(i) ? Math.floor(rest * (tracks.get(i).amount() / weights) + 1e-9) : 0));
    }

    private double sum(IntPredicate included, IntToDoubleFunction value) {
        return IntStream.range(0, sizes.length)
                .filter(included)
                .mapToDouble(value)
                .sum();
    }

    private Track.Kind kind(int index) {
        return tracks.get(index).kind();
    }

    private static IntStream indices(TrackSpan span) {
        return IntStream.rangeClosed(span.first(), span.last());
    }

    /**
     * A figure's request for space in a run of tracks.
     *
     * @param preferred the length that the figure wants, given the most that it can have
     */
    record Claim(TrackSpan span, DoubleUnaryOperator preferred) {
        boolean isGreedy(double room) {
            // Text asks for whole pixels, so only a figure that fills any space will ask for the extra half pixel.
            double offer = Math.floor(Math.max(room, AMPLE)) + 0.5;
            return preferred.applyAsDouble(offer) >= offer;
        }
    }
}
