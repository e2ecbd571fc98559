/** Self-contained HTML pages with tables and plots. */
@NullMarked
package org.lincompex.bench.report;

import org.jspecify.annotations.NullMarked;
