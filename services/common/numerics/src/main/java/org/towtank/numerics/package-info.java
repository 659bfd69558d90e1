/**
 * Arithmetic on plain arrays, which knows nothing of campaigns. Read {@link org.towtank.numerics.LeastSquares} first.
 * {@code SteadyStretch}, {@code SteadyLoads} and {@code Rest} find the parts of a record; {@code ImpossibleValues},
 * {@code TimeShift} and {@code LowPass} prepare its samples. A {@code Refusal} tells the user what can't be used.
 */
package org.towtank.numerics;
