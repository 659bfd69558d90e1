package org.towtank.campaign.result;

/** A named method. Raise the version whenever the same data would give other numbers, or the reduction's form changes. */
public record Algorithm(String name, int version) {}
