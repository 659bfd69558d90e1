package org.towtank.engine.jobs;

/** A closed run whose blocks are not all there, and how far the samples topic has been searched for them. */
public record MissingRun(String campaign, String run, long searchedToOffset) {}
