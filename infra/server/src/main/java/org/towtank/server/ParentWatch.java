package org.towtank.server;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Ends this process when {@code towtank up} dies, even by SIGKILL, which closes our standard input. */
@Singleton
class ParentWatch {

    void start(
            @Observes StartupEvent event,
            @ConfigProperty(name = "towtank.stop-with-parent", defaultValue = "false") boolean enabled) {
        if (enabled) {
            var watch = new Thread(ParentWatch::haltAtEndOfInput, "parent-watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    // The broker has died with the parent, so an orderly shutdown would only wait for timeouts.
    private static void haltAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            System.err.println("Standard input failed: " + closed);
        }
        Runtime.getRuntime().halt(1);
    }
}
