/** Readers of Earth orientation parameters, as the IERS and CelesTrak publish them. */
@NullMarked
package org.tesseral.input.eop;

import org.jspecify.annotations.NullMarked;
