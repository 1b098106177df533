package dev.csp.internal.run;

/** What a search over intervals has done. */
public record Effort(long nodes, long failures, long revisions, int depth) {}
