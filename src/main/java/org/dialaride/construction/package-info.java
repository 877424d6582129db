/**
 * The objects that the paper's lemmas build, such as tours, forests and cuts, with one class for each. A construction
 * returns a record of what it built, which the solvers use and the proofs explain. Start at
 * {@link org.dialaride.construction.ConsistentTours}; docs/mathematics.md lists the classes of each lemma.
 */
package org.dialaride.construction;
