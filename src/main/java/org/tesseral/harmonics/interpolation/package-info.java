/** Values between the nodes of an oversampled mesh: the weights, and the kernel that applies them. */
@NullMarked
package org.tesseral.harmonics.interpolation;

import org.jspecify.annotations.NullMarked;
