package org.towtank.deployment;

import io.smallrye.config.ConfigMapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kafka.server.KafkaConfig;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.towtank.portal.access.AccessConfig;

/** The environment variables that the applications and the brokers really read, found from their own code. */
final class Settings {
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

    private Settings() {}

    /** Kafka's connection settings, and whatever our properties files set or refer to. */
    static Set<String> ofAnalysisServices() throws IOException {
        Set<String> names = new TreeSet<>();
        AdminClientConfig.configNames().forEach(name -> names.add(variable("kafka." + name)));
        names.addAll(namedIn("common/wiring"));
        names.addAll(namedIn("common/runtime"));
        return names;
    }

    static Set<String> ofPortal() throws IOException {
        Set<String> names = ofAnalysisServices();
        names.addAll(namedIn("portal/core"));
        addMapped(AccessConfig.class.getAnnotation(ConfigMapping.class).prefix(), AccessConfig.class, names);
        return names;
    }

    /** Those that the portal's properties refer to and give no default for. */
    static Set<String> requiredByPortal() throws IOException {
        return matches(properties("portal/core"), "\\$\\{(towtank[^:}]+)}");
    }

    /** As properties, not variables. */
    static List<String> ofBrokers() {
        return List.copyOf(KafkaConfig.configDef().names());
    }

    static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    private static Set<String> namedIn(String module) throws IOException {
        return matches(properties(module), "(?m)(?:^|\\$\\{)([a-z][^=:}\\n]+)");
    }

    private static String properties(String module) throws IOException {
        return Files.readString(
                CHECKOUT.resolve("services/" + module + "/src/main/resources/META-INF/microprofile-config.properties"));
    }

    private static Set<String> matches(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> variable(match.group(1)))
                .collect(Collectors.toSet());
    }

    private static void addMapped(String prefix, Class<?> mapping, Set<String> names) {
        for (var method : mapping.getDeclaredMethods()) {
            String property = prefix + "." + method.getName().replaceAll("(?=[A-Z])", "-");
            if (method.getReturnType().isInterface()) {
                addMapped(property, method.getReturnType(), names);
            } else {
                names.add(variable(property));
            }
        }
    }
}
