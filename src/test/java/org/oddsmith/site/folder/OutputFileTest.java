package org.oddsmith.site.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "4194304, 1", "4194305, 2"})
    void contentTooLargeToKeepIsMadeAgainWhole(int size, int makings) throws IOException {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        AtomicInteger made = new AtomicInteger();
        OutputFile file = new OutputFile("f", out -> {
            made.incrementAndGet();
            out.write(bytes[0]);
            out.write(bytes, 1, size - 1);
        });
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        file.madeNow().content().writeTo(written);

        assertThat(written.toByteArray()).isEqualTo(bytes);
        assertThat(made).hasValue(makings);
    }
}
