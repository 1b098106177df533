package dev.csp.internal.kernels;

import java.util.List;
import java.util.Map;

/**
 * One turn of a stage's loop. It takes a bit from the top frame of a stack, and pushes a frame on
 * the next stack unless the masks leave that no bit. Nothing in a turn branches, so a failed node
 * costs no wrong prediction.
 *
 * @param meanings what each named cell is in this stage
 * @param words those of the new frame, its bits first
 */
record Stage(
    Frames.Stack source, Frames.Stack target, Map<Cell, Cell> meanings, List<Cell> words) {}
