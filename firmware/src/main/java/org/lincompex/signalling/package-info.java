/** Dialling a distant exchange over the voice channel, after CCIR 480. */
@NullMarked
package org.lincompex.signalling;

import org.jspecify.annotations.NullMarked;
