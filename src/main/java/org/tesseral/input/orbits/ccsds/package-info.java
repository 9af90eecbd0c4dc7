/** Parses CCSDS orbit messages in KVN, XML and JSON into their keywords and values. */
@NullMarked
package org.tesseral.input.orbits.ccsds;

import org.jspecify.annotations.NullMarked;
