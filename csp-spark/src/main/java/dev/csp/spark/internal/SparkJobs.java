package dev.csp.spark.internal;

import dev.csp.internal.base.Stopped;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** The one call that Spark's Java API lacks. */
final class SparkJobs {
  private SparkJobs() {}

  /**
   * Takes the one element of each partition. The first that passes a test cancels the job, and is
   * returned alone.
   */
  static <T> List<T> collectUntil(JavaRDD<T> partitions, Predicate<T> isEnough) {
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    CompletableFuture<List<T>> outcome = new CompletableFuture<>();
    SimpleFutureAction<BoxedUnit> job =
        partitions
            .context()
            .submitJob(
                partitions.rdd(),
                (Function1<Iterator<T>, T> & Serializable) Iterator::next,
                CollectionConverters.asScala(
                        IntStream.range(0, partitions.getNumPartitions())
                            .<Object>mapToObj(Integer::valueOf)
                            .toList())
                    .toSeq(),
                (partition, result) -> {
                  results.put((Integer) partition, result);
                  if (isEnough.test(result)) {
                    outcome.complete(List.of(result));
                  }
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        end ->
            end.isSuccess()
                ? outcome.complete(List.copyOf(results.values()))
                : outcome.completeExceptionally(end.failed().get()),
        ExecutionContext.fromExecutor(Runnable::run));
    try {
      return outcome.get();
    } catch (ExecutionException failure) {
      throw new IllegalStateException(
          "the search failed on Spark: " + failure.getMessage(), failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(Stopped.INTERRUPTED, interrupted);
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }
}
