/**
 * What {@code towtank up} runs. {@code Installation} starts the broker, the database and the application in a
 * {@code DataFolder}.
 */
package org.towtank.cli.installation;
