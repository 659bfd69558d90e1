package org.towtank.campaign.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    private static final GroupShape KEYS = new GroupShape(List.of(
            Key.group("model", "the model", Key.positive("length", "m").required(), Key.positive("mass", "kg")),
            Key.choice("terms", "terms", "modulus", "cubic").orElse("modulus"),
            Key.of("degree", "degree", NumberShape.whole(1, 2)),
            Key.pair("window", "s"),
            Key.list("knots", "speeds", NumberShape.POSITIVE)));

    @Test
    void spellingsOfOneValueHaveOneDigest() {
        JsonNode plain = check("{'model':{'length':2.5},'terms':'cubic','knots':[10]}");
        JsonNode typed = check("{'knots':'1e1','terms':' Cubic','degree':null,'model':{'length':'2,50'}}");

        assertThat(Json.digest(typed)).isEqualTo(Json.digest(plain));
    }

    @Test
    void defaultsFillAbsentKeys() {
        assertThat(Settings.of(KEYS.withDefaults(check("{}"))).text("terms")).isEqualTo("modulus");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'model':{'lenght':2}}        | model.lenght | Did you mean "length"
            {'model':{'length':-2.5}}     | model.length | -2.5 is not allowed. Give a number above 0
            {'model':{'length':'2 m'}}    | model.length | "2 m" is not a number
            {'model':{'length':'1,250'}}  | model.length | decimals or thousands
            {'model':{'length':'1e999'}}  | model.length | not allowed
            {'model':{'mass':5}}          | model.length | is missing
            {'model':{'length':2,'5':''}} | model.5      | write it with a point
            {'terms':'qubic'}             | terms        | Did you mean "cubic"
            {'degree':1.5}                | degree       | a whole number from 1 to 2
            {'window':[1]}                | window       | Give 2
            {'knots':[1,0]}               | knots[2]     | above 0
            """)
    void aRefusalNamesTheKeyTheValueAndTheRemedy(String given, String path, String words) {
        assertThatThrownBy(() -> check(given))
                .isInstanceOfSatisfying(
                        KeyRefusal.class, refusal -> assertThat(refusal.path()).isEqualTo(path))
                .hasMessageContaining(words);
    }

    private static JsonNode check(String singleQuoted) {
        return KEYS.check(Json.parse(singleQuoted.replace('\'', '"')), "", Shape.Unknown.REFUSE);
    }
}
