/** What a series of monthly solutions needs beside the models: their dates, replacement coefficients and destriping. */
@NullMarked
package org.tesseral.input.series;

import org.jspecify.annotations.NullMarked;
