package dev.csp.internal.kernels;

/** The compiled stages of a {@link Sweep}. */
abstract class Stages {
  /** Runs a stage's {@link Routine} from the registers of some {@link Frames}. */
  abstract void run(int stage, long[] frames, long[] data);
}
