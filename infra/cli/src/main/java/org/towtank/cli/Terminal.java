package org.towtank.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output and error. Pipes and files get UTF-8 whatever the locale, so that names survive. */
final class Terminal {
    static final PrintWriter OUT = new PrintWriter(System.out, true, charset());
    static final PrintWriter ERR = new PrintWriter(System.err, true, charset());

    private Terminal() {}

    @SuppressWarnings("SystemConsoleNull")
    private static Charset charset() {
        Console console = System.console();
        return console == null || console.charset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : console.charset();
    }
}
