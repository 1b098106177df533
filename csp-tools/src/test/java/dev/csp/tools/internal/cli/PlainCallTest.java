package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.options.Converters;
import dev.csp.tools.internal.run.Streams;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainCallTest {
  private static final List<String> PARTS =
      List.of(
          "--count",
          "--count=false",
          "--stats",
          "--only-best",
          "--free-search",
          "--set N=4",
          "--set=M=5,K=6",
          "--set",
          "--set=",
          "--data a.csv",
          "--data=w=b.csv",
          "--solutions all",
          "--solutions=3",
          "--solutions 0",
          "--threads 2",
          "--threads=x",
          "--time-limit 2s",
          "--time-limit=1.5",
          "--seed 7",
          "--seed -7",
          "--seed=0x7",
          "--format json",
          "--format=CSV",
          "--output out.txt",
          "--output=",
          "--engine learn",
          "--",
          "-v",
          "b.csp");

  private final Csp csp =
      new Csp(
          InputStream.nullInputStream(),
          new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false),
          new CacheFolder(Path.of("unused")));

  @Test
  void aCallThatIsReadWithoutPicocliMeansWhatPicocliMakesOfIt() {
    Random random = new Random(0);
    int plainCalls = 0;
    for (int call = 0; call < 600; call++) {
      List<String> parts = new ArrayList<>(List.of("a.csp"));
      random.ints(random.nextInt(4), 0, PARTS.size()).forEach(part -> parts.add(PARTS.get(part)));
      Collections.shuffle(parts, random);
      List<String> words = parts.stream().flatMap(part -> Stream.of(part.split(" ", 0))).toList();

      SolveCommand plain =
          SolveCommand.ofPlainCall(
              csp, Stream.concat(Stream.of("solve"), words.stream()).toArray(String[]::new));

      if (plain != null) {
        plainCalls++;
        assertThat(plain)
            .as("%s", words)
            .usingRecursiveComparison()
            .ignoringFields("csp")
            .isEqualTo(Converters.parse(new SolveCommand(csp), words));
      }
    }
    assertThat(plainCalls).isBetween(200, 500);
  }
}
