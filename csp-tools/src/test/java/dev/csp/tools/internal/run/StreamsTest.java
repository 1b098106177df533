package dev.csp.tools.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
  @ParameterizedTest
  @CsvSource({
    "true, sun.stdout.encoding, cp850, IBM850",
    "true, stdout.encoding, cp850, IBM850",
    "true, stdout.encoding, Cp1252, UTF-8",
    "true, other, cp850, UTF-8",
    "false, stdout.encoding, cp850, UTF-8"
  })
  void onlyAConsoleOnWindowsGetsItsOwnCodePage(
      boolean isWindows, String property, String value, String charset) {
    Properties system = new Properties();
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(property, value);

    assertThat(Streams.charsetFor(isWindows, system).name()).isEqualTo(charset);
  }
}
