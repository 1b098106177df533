package dev.csp.testing;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.Journal;
import dev.csp.internal.solve.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Stops a search after some pauses, and passes its snapshot through a file. */
public final class Interruptions implements Journal {
  private final CheckpointFile file;
  private int pauses;

  public Interruptions(Path file, Definition model, int pauses) {
    this.file =
        new CheckpointFile(
            file, Duration.ZERO, model, Parameters.NONE, warning -> {}, Files::write);
    this.pauses = pauses;
  }

  @Override
  public Snapshot open(Network network, Goal goal) {
    return file.open(network, goal);
  }

  @Override
  public boolean isDue() {
    return --pauses < 0;
  }

  @Override
  public boolean save(Snapshot snapshot) {
    return file.save(snapshot) && snapshot.tasks().size() % 3 == 0;
  }

  @Override
  public void close() {
    file.close();
  }
}
