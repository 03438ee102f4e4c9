package org.oddsmith.plot.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class SvgTest {
    @ParameterizedTest
    @ValueSource(strings = {"a&b <c> &amp;", "\"it's\"", "]]><!--", "😀 שלום", "a\tb\r\nc\0\uD800", ""})
    void aParserReadsBackWhatWasWritten(String label) throws ParserConfigurationException, SAXException, IOException {
        Svg root = Svg.root("svg");
        root.add("text").setText("aria-label", label).text(label).add("tspan").text("2");

        Element text = (Element) DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(root.serialise())))
                .getElementsByTagName("text")
                .item(0);

        assertThat(text.getAttribute("aria-label")).isEqualTo(Svg.legal(label));
        assertThat(text.getTextContent()).isEqualTo(Svg.legal(label) + "2");
    }
}
