/**
 * The paper's proofs, carried out on one instance. A proof is a list of steps, each with a sentence, a picture and
 * claims whose two sides are measured. Start at {@link org.dialaride.proof.Proofs}, which offers every proof, and at
 * {@link org.dialaride.proof.Script}, with which one is written.
 */
package org.dialaride.proof;
