package org.towtank.portal.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Shape;

class TypedTest {

    private static final Key KNOTS = Key.list("knots", "", NumberShape.POSITIVE);
    private static final Key PROBES =
            Key.list("probes", "", new GroupShape(List.of(Key.text("id", ""), Key.number("radius", ""))));

    @Test
    void aListIsTypedWithCommasSpacesOrBrackets() {
        for (String typed : new String[] {"10, 12.5", "10 12.5", "10;12.5", "[10, 12.5]"}) {
            assertThat(read(KNOTS, typed)).isEqualTo(Json.parse("[10.0, 12.5]"));
        }
    }

    @Test
    void aCommaBetweenDigitsOfAListIsNotGuessedAt() {
        assertThatThrownBy(() -> read(KNOTS, "10,12")).hasMessageContainingAll("knots", "could mark decimals");
    }

    @Test
    void nestedKeysAreYaml() {
        assertThat(read(PROBES, "- id: A1\n  radius: 0.04")).isEqualTo(Json.parse("[{\"id\":\"A1\",\"radius\":0.04}]"));
        assertThatThrownBy(() -> read(PROBES, "- {id: A1")).hasMessageStartingWith("probes: this is not valid YAML");
    }

    @Test
    void whatIsOfferedReadsBackUnchanged() {
        JsonNode knots = Json.parse("[1.1386e-6, 250000.0, 0.30000000000000004]");
        JsonNode probes = Json.parse("[{\"id\":\"A, 1\",\"radius\":0.04}]");
        assertThat(read(KNOTS, Typed.text(knots))).isEqualTo(knots);
        assertThat(read(PROBES, Typed.text(probes))).isEqualTo(probes);
    }

    private static JsonNode read(Key key, String typed) {
        return key.shape().check(Typed.value(typed, key.shape(), key.name()), key.name(), Shape.Unknown.REFUSE);
    }
}
