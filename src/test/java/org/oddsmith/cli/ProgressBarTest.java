package org.oddsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final PrintStream terminal = new PrintStream(screen, true, UTF_8);

    @Test
    void longWorkGetsOneLineThatIsThenWiped() throws InterruptedException {
        try (ProgressBar bar = new ProgressBar(terminal, () -> true, Duration.ZERO)) {
            bar.update(0.25, "trial: computing");
            while (screen.size() == 0) {
                Thread.sleep(5);
            }
        }
        assertThat(screen.toString(UTF_8))
                .startsWith("\r[#####---------------] 25%")
                .contains("trial: computing")
                .matches("(?s)[^\n]*\r +\r");
    }

    @Test
    void shortWorkGetsNone() {
        try (ProgressBar bar = new ProgressBar(terminal, () -> true, Duration.ofHours(1))) {
            bar.update(0.25, "trial: computing");
        }
        assertThat(screen.size()).isZero();
    }

    @Test
    void aLogGetsNone() throws InterruptedException {
        CountDownLatch asked = new CountDownLatch(1);
        try (ProgressBar bar = new ProgressBar(
                terminal,
                () -> {
                    asked.countDown();
                    return false;
                },
                Duration.ZERO)) {
            bar.update(0.25, "trial: computing");
            asked.await();
            Thread.sleep(50);
        }
        assertThat(screen.size()).isZero();
    }
}
