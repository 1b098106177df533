package dev.csp.internal.interval;

/** What a search over intervals has done. */
public record Effort(long nodes, long failures, long revisions, int depth) {}
