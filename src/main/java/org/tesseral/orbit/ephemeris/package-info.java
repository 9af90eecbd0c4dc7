/** Where the other bodies are. */
@NullMarked
package org.tesseral.orbit.ephemeris;

import org.jspecify.annotations.NullMarked;
