package org.towtank.numerics;

/** A fit with too few or collinear points. Callers catch it to say which measurement is missing. */
public final class Underdetermined extends Refusal {
    private static final long serialVersionUID = 1L;

    Underdetermined(int points, int unknowns) {
        super("%d points do not determine %d coefficients. Measure more points, spread more widely."
                .formatted(points, unknowns));
    }
}
