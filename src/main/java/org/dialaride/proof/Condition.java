package org.dialaride.proof;

import java.util.function.Predicate;

/**
 * What an instance must be like for a {@link Fact} to speak of it.
 *
 * @param words a clause that can follow "if", such as "there is one vehicle"
 */
record Condition(String words, Predicate<Workbench> test) {}
