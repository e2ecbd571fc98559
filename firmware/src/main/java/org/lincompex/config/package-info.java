/** Typed settings, read and checked once. */
@NullMarked
package org.lincompex.config;

import org.jspecify.annotations.NullMarked;
