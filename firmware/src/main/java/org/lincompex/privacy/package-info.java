/** The privacy devices of CCIR 336-2. They deter casual listeners and are not encryption. */
@NullMarked
package org.lincompex.privacy;

import org.jspecify.annotations.NullMarked;
