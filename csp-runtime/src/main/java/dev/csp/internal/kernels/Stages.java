package dev.csp.internal.kernels;

/** The compiled stages of a {@link Sweep}. */
abstract class Stages {
  /** Runs the loop of a {@link Stage} from the registers of some {@link Frames}. */
  abstract void run(int stage, long[] frames, long[] data);
}
