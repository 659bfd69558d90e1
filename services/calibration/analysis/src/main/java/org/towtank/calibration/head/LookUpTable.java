package org.towtank.calibration.head;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a probe's measured points add to its polynomials. With it a calibration passes through those points, and the
 * polynomials only give the curvature between them.
 *
 * @param departures of each node from the polynomial
 */
public record LookUpTable(Triangulation nodes, Map<Characteristic, double[]> departures) {
    /** That of a calibration by polynomials alone. */
    public static final LookUpTable NONE = new LookUpTable(new Triangulation(List.of()), Map.of());

    /** Ends the name of a column of departures. They are published apart, so that the table follows a moved polynomial. */
    public static final String DEPARTURE = "Departure";

    public double departure(Characteristic function, double kAlpha, double kDelta) {
        if (departures.isEmpty()) {
            return 0;
        }
        double[] atNodes = Objects.requireNonNull(departures.get(function));
        return nodes.at(kAlpha, kDelta).stream()
                .mapToDouble(share -> share.weight() * atNodes[share.node()])
                .sum();
    }
}
