/**
 * The command line of the runnable jar, with one class for each of {@code solve}, {@code prove}, {@code check} and
 * {@code init}. No other package knows picocli. Start at {@link org.dialaride.cli.Main}; docs/formats.md describes the
 * commands.
 */
package org.dialaride.cli;
