package org.towtank.portal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolsTest {

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
            Yv|v|,       <var>Y<sub>v|v|</sub></var>
            Nddd,        <var>N<sub>δδδ</sub></var>
            m-Yvdot,     <var>m</var> − <var>Y<sub><span class="dotted">v</span></sub></var>
            lambda66,    <var>λ<sub>66</sub></var>
            CRAppended,  <var>C<sub>R appended</sub></var>
            Y',          <var>Y′</var>
            steadySpeed, steady speed
            X.gain,      X gain
            <b>.<i>&,    &lt;b&gt; &lt;i&gt;&amp;
            """)
    void namesBecomeSymbols(String name, String html) {
        assertThat(Symbols.name(name)).isEqualTo(html);
    }

    @Test
    void aTitleKeepsItsWordsAsText() {
        assertThat(Symbols.phrase("Probe <script>: CT/CF"))
                .isEqualTo("Probe &lt;script&gt;: <var>C<sub>T</sub></var>/<var>C<sub>F</sub></var>");
    }
}
