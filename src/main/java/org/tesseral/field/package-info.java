/**
 * The quantities of a gravity field: their options, their formulas and the series that they are made from. The packages
 * {@code grid} and {@code points} compute them.
 */
@NullMarked
package org.tesseral.field;

import org.jspecify.annotations.NullMarked;
