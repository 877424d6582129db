package org.dialaride.model;

/** A one-way road between two locations, given by index. */
public record Road(int from, int to, double length) {}
