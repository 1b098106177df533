package dev.csp.internal.base;

/** A variable and its value. */
public record Assignment(int variable, long value) {}
