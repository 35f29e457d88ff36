package dev.pergola.label.internal;

import java.util.Arrays;

/** Divides a length among competing claims. */
public final class FairShares {
    private FairShares() {}

    /** Max-min fair allocation: small claims are met in full, and the others share what is left equally. */
    public static double[] fair(double[] claims, double total) {
        double[] ascending = claims.clone();
        Arrays.sort(ascending);
        double left = Math.max(0, total);
        for (int i = 0; i < ascending.length; i++) {
            double part = left / (ascending.length - i);
            if (ascending[i] > part) {
                return Arrays.stream(claims)
                        .map(claim -> Math.min(claim, Math.floor(part)))
                        .toArray();
            }
            left -= ascending[i];
        }
        return claims.clone();
    }
}
