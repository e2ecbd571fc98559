/** The daemon: its audio loop, and the supervisor that watches over it. */
@NullMarked
package org.lincompex.terminal;

import org.jspecify.annotations.NullMarked;
