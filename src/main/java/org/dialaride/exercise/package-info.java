/**
 * The exercises and their checkers, which judge an answer by its properties, so that every valid answer passes. Start
 * at {@link org.dialaride.exercise.Puzzle} for those that are answered in the page, and at
 * {@link org.dialaride.exercise.Write} for those that are answered in Java.
 */
package org.dialaride.exercise;
