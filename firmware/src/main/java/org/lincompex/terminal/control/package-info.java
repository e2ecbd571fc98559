/** The control socket, from both ends. */
@NullMarked
package org.lincompex.terminal.control;

import org.jspecify.annotations.NullMarked;
