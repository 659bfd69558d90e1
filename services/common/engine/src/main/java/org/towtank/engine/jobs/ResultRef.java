package org.towtank.engine.jobs;

/** @param offset where the result lies on the results topic */
public record ResultRef(String campaign, String id, long offset) {}
