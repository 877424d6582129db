/**
 * Makes instances from files, from the course's datasets and from builders, and writes instances and solutions as
 * JSON. It knows no algorithm. Start at {@link org.dialaride.io.Instances}; docs/formats.md describes the files.
 */
package org.dialaride.io;
