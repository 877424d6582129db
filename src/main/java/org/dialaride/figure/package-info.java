/**
 * The pictures that recur in the course, each under its own name. A figure turns an instance or a construction into a
 * scene, so that the same thing looks the same in every proof. Start at {@link org.dialaride.figure.City}.
 */
package org.dialaride.figure;
