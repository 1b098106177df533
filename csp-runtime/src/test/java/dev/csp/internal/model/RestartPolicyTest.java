package dev.csp.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestartPolicyTest {
  @ParameterizedTest
  @CsvSource({
    "CONSTANT, 10 10 10 10",
    "LINEAR, 10 20 30 40",
    "GEOMETRIC, 10 15 22 33",
    "LUBY, 10 10 20 10"
  })
  void runsGrowAsFlatZincSays(RestartPolicy.Kind kind, String lengths) {
    RestartPolicy policy = new RestartPolicy(kind, 10, 1.5);

    assertThat(LongStream.rangeClosed(1, 4).mapToObj(run -> "" + policy.lengthOf(run)))
        .containsExactly(lengths.split(" "));
  }
}
