/** The command line: one small class for each command. */
@NullMarked
package org.lincompex.cli;

import org.jspecify.annotations.NullMarked;
