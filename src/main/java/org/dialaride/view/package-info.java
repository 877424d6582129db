/**
 * Draws scenes as SVG, and wraps proofs and solutions in the HTML that notebooks and saved pages show. It knows no
 * algorithm. Start at {@link org.dialaride.view.Svg} for one picture, {@link org.dialaride.view.Player} for the steps
 * of a proof, and {@link org.dialaride.view.FleetMap} for a large solution.
 */
package org.dialaride.view;
