package org.towtank.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class Images {
    private Images() {}

    /** One for each service's application, tagged with the project's version. */
    static List<String> built() throws IOException {
        String pom = Files.readString(Settings.CHECKOUT.resolve("pom.xml"));
        String version = texts(pom, "version").findFirst().orElseThrow();
        return texts(pom, "module")
                .filter(module -> module.endsWith("/app"))
                .map(module -> "towtank/" + module.split("/", -1)[1] + ":" + version)
                .toList();
    }

    private static Stream<String> texts(String xml, String element) {
        return Pattern.compile("<" + element + ">(.+?)</")
                .matcher(xml)
                .results()
                .map(match -> match.group(1));
    }
}
