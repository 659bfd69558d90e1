package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.units.Dimension;

class ColumnNamesTest {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.TIME,
            Quantity.SPEED,
            Quantity.load("X", "surge force", Dimension.FORCE),
            Quantity.load("Y", "side force", Dimension.FORCE),
            Quantity.load("N", "yaw moment", Dimension.MOMENT),
            Quantity.of("y", "sway", Dimension.LENGTH.si()));

    /** Headers are name@unit; the result is quantity=index. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                        | TIME;Carriage Speed;y;Y | Y=3 speed=1 t=0 y=2
            {}                        | x;y;n                   | N=2 X=0 Y=1
            {}                        | X;y;N                   | N=2 X=0 y=1
            {}                        | t;x;y;n                 | N=3 X=1 t=0 y=2
            {}                        | y@N;y@mm                | Y=0 y=1
            {}                        | x@m;Y@m/s               | Y=1
            {}                        | Х;У                     | X=0 Y=1
            {}                        | t_s;Y N;X_V             | Y=1 t=0
            {}                        | X_Value@s;Y             | Y=1 t=0
            {}                        | X_Value@s;Time          | t=1
            {"Y": "Сила, Н"}          | Y;Сила@кгс              | Y=1
            {"Y": "Сила, В"}          | Сила@м;X                | X=1
            {"t": "Clock [hh:mm:ss]"} | Clock@s                 | t=0
            {"X": "Drag in"}          | Drag@lbs                | X=0
            {"y": "Sway, in"}         | Sway@N;X                | X=1
            {"X": "Drag in lbs"}      | X;Drag@lbs              | X=1
            {"X": "Drag in lbf"}      | X;Drag@kN               | X=1
            {"X": "Y", "Y": "X"}      | X;Y                     | X=1 Y=0
            """)
    void matches(String mapping, String headers, String expected) {
        assertThat(match(mapping, headers)).isEqualTo(expected);
    }

    @Test
    void refusesToChooseBetweenTwoColumns() {
        assertThatThrownBy(() -> match("{}", "U;velocity"))
                .hasMessageContainingAll("column 1", "column 2", "\"columns\"");
    }

    private static String match(String mapping, String headers) {
        return new ColumnNames(QUANTITIES, Settings.of(Json.parseObject("{\"columns\": " + mapping + "}")))
                        .match(Arrays.stream(headers.split(";", -1))
                                .map(header -> (header + "@").split("@", -1))
                                .map(parts -> new ColumnNames.Header(parts[0], parts[1]))
                                .toList())
                        .entrySet()
                        .stream()
                        .map(entry -> entry.getKey().name() + "=" + entry.getValue())
                        .sorted()
                        .collect(Collectors.joining(" "));
    }
}
