/** The bench in a browser: two mock terminals behind a page that is served on loopback. */
@NullMarked
package org.lincompex.bench.web;

import org.jspecify.annotations.NullMarked;
