/**
 * Start with {@link org.towtank.extrapolation.scaling.Extrapolation}, which has one class for each published method.
 * Each fits the model test, and gives a {@link org.towtank.extrapolation.scaling.Prediction} for a ship. The formulas
 * are static methods of plain numbers.
 */
package org.towtank.extrapolation.scaling;
