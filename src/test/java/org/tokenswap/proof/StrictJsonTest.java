package org.tokenswap.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictJsonTest {
    private static StrictObject parse(String text) {
        return StrictJson.parse("file", text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\":1 \"b\":2}",
                "{\"a\" 1}",
                "{\"a\":[1 2]}",
                "{\"a\":[1,]}",
                "{\"a\":1,}",
                "{\"a\":\"\\x\"}",
                "{\"a\":\"\\u00g0\"}",
                "{\"a\":\"two\nlines\"}",
                "{\"a\":\"open",
                "{\"a",
                "{\"a\":1",
                "{\"a\":01}"
            })
    void whatOtherParsersRefuseIsRejected(String text) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(Rejection.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":"})
    void deepNestingIsRejectedBeforeTheStackEnds(String opening) {
        assertThatThrownBy(() -> parse("{\"a\":" + opening.repeat(100_000))).hasMessageContaining("nesting");
    }

    @Test
    void everyEscapeMeansWhatJsonSays() {
        assertThat(parse("{\"a\":\"\\\"\\\\\\/\\b\\f\\n\\r\\t \\u00e9\"}").take("a"))
                .isEqualTo("\"\\/\b\f\n\r\t é");
    }
}
