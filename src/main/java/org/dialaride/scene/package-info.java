/**
 * Pictures as plain data: a scene says what is to be shown, and leaves the drawing to the package {@code view}. Start
 * at {@link org.dialaride.scene.Scene}, and then read {@link org.dialaride.scene.MapScene}, the picture of a city.
 */
package org.dialaride.scene;
