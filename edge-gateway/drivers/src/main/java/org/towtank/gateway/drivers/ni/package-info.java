/**
 * National Instruments' cards. {@code NiAnalogDriver} reads voltages, {@code NiFrequencyDriver} times pulse trains,
 * and {@code Daqmx} declares the library's calls.
 */
package org.towtank.gateway.drivers.ni;
