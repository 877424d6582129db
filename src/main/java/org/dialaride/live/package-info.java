/**
 * Answers the page when a reader drags a point or plays a card. TeaVM compiles this package, and all that it reaches,
 * to JavaScript; docs/library.md says what such code must avoid. Start at {@code Engine}, the entry point.
 * {@link org.dialaride.live.Tighten} moves points to make a claim tight, and notebooks can call it too.
 */
package org.dialaride.live;
