/** The terminal on a mock board: its panel, its cables and its scripts. */
@NullMarked
package org.lincompex.terminal.mock;

import org.jspecify.annotations.NullMarked;
