package dev.csp.internal.solve;

import dev.csp.internal.fd.search.Task;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come.
 *
 * @param count the solutions that are done with
 * @param weight how many solutions each one under the tasks stands for, if they are only counted
 * @param tasks all that is left; none at the end
 * @param best the values of the best solution, or none if there is none or more than one is wanted
 */
public record Snapshot(
    BigInteger count, BigInteger weight, List<Task> tasks, @Nullable List<Integer> best)
    implements Serializable {}
