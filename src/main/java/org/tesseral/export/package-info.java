/** Results in other programs' formats. Every writer streams, from first byte to last, so any file system will do. */
@NullMarked
package org.tesseral.export;

import org.jspecify.annotations.NullMarked;
