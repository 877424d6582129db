/**
 * The problem itself: locations and their distances, requests, routes, and the check that routes are feasible. Every
 * other package builds on these immutable values. Start at {@link org.dialaride.model.Instance}, which states a
 * problem, and {@link org.dialaride.model.Solution}, which answers it.
 */
package org.dialaride.model;
