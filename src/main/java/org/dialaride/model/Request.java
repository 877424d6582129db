package org.dialaride.model;

/** {@code count} identical unit requests between two locations, given by index. They may travel apart. */
public record Request(int from, int to, int count) {}
