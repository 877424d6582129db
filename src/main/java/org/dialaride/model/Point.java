package org.dialaride.model;

/** Where a location lies: plane coordinates, or longitude (x) and latitude (y) in degrees. */
public record Point(double x, double y) {}
