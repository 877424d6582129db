package org.dialaride.exercise;

import org.dialaride.model.Instance;

/** The number of the step that is wrong, from 1, and an instance on which it is. */
public record Flaw(int step, Instance instance) {}
