package org.towtank.calibration.head;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable.Row;
import org.towtank.numerics.Refusal;

/** All that a survey needs of a probe. */
public record CalibratedProbe(Probe probe, Map<Characteristic, Surface> surfaces, LookUpTable table, Region region) {
    public static final String KIND = "probe-calibration";

    /** The fitted probes of a published calibration, by id, from its tables probes, coefficients, nodes and region. */
    public static Map<String, CalibratedProbe> allOf(Result calibration) {
        if (!calibration.kind().equals(KIND)) {
            throw Refusal.of(
                    "The calibration \"%s\" is a %s campaign. Name one of the kind %s.",
                    calibration.name(), calibration.kind(), KIND);
        }
        Map<String, CalibratedProbe> probes = new LinkedHashMap<>();
        for (Row row : calibration.rows("probes")) {
            if (row.text("reason").isEmpty()) {
                probes.put(row.text("probe"), of(row, calibration));
            }
        }
        return probes;
    }

    public double at(Characteristic function, double kAlpha, double kDelta) {
        return surface(function).at(kAlpha, kDelta) + table.departure(function, kAlpha, kDelta);
    }

    Surface surface(Characteristic function) {
        return Objects.requireNonNull(surfaces.get(function));
    }

    private static CalibratedProbe of(Row row, Result calibration) {
        String id = row.text("probe");
        OptionalDouble radius = row.number("radius");
        var probe = new Probe(
                id,
                (int) number(row, "holes"),
                Math.toRadians(number(row, "theta0")),
                radius.isPresent() ? radius.getAsDouble() : null);
        List<Row> coefficients = rowsOf(id, calibration, "coefficients");
        Map<Characteristic, Surface> surfaces = new EnumMap<>(Characteristic.class);
        for (Characteristic function : Characteristic.values()) {
            surfaces.put(
                    function,
                    surface(coefficients.stream()
                            .filter(term -> term.text("function").equals(function.key()))
                            .toList()));
        }
        return new CalibratedProbe(
                probe,
                surfaces,
                table(rowsOf(id, calibration, "nodes"), surfaces),
                new Region(places(rowsOf(id, calibration, "region"))));
    }

    private static LookUpTable table(List<Row> nodes, Map<Characteristic, Surface> surfaces) {
        if (nodes.isEmpty()) {
            return LookUpTable.NONE;
        }
        Map<Characteristic, double[]> departures = new EnumMap<>(Characteristic.class);
        surfaces.forEach((function, surface) -> departures.put(
                function,
                nodes.stream()
                        .mapToDouble(node -> departure(node, function, surface))
                        .toArray()));
        return new LookUpTable(new Triangulation(places(nodes)), departures);
    }

    /** A result of 0.1.0 has only the node's own values. */
    private static double departure(Row node, Characteristic function, Surface surface) {
        return node.number(function.key() + LookUpTable.DEPARTURE)
                .orElseGet(() ->
                        number(node, function.key()) - surface.at(number(node, "kAlpha"), number(node, "kDelta")));
    }

    static List<Region.Corner> places(List<Row> rows) {
        return rows.stream()
                .map(row -> new Region.Corner(number(row, "kAlpha"), number(row, "kDelta")))
                .toList();
    }

    private static Surface surface(List<Row> terms) {
        int degree =
                terms.stream().mapToInt(term -> (int) number(term, "k")).max().orElseThrow();
        double[] coefficients = new double[Surface.termCount(degree)];
        for (Row term : terms) {
            coefficients[Surface.index((int) number(term, "j"), (int) number(term, "k"))] = number(term, "value");
        }
        return new Surface(degree, coefficients);
    }

    static List<Row> rowsOf(String probe, Result calibration, String table) {
        return calibration.rows(table).stream()
                .filter(row -> row.text("probe").equals(probe))
                .toList();
    }

    static double number(Row row, String column) {
        return row.number(column).orElseThrow();
    }
}
