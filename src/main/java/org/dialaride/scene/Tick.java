package org.dialaride.scene;

/** A named point of a line. */
public record Tick(double position, String label) {}
