package org.towtank.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Kind;
import org.towtank.engine.Catalogue;
import org.towtank.files.CampaignDraft;
import org.towtank.files.CampaignFileKeys;
import org.towtank.files.CampaignTemplate;
import org.towtank.numerics.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Write a commented campaign file to start from.",
        footer =
                "%nExamples:%n  towtank init pmm -o campaign.yaml%n  towtank init pmm --from week-12 -o week-12/campaign.yaml%n"
                        + "  towtank init --schema -o campaign.schema.json")
final class InitCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            description = "The kind of campaign. Without it, the kinds are listed.")
    private @Nullable String kind;

    @Option(
            names = "--schema",
            description = "Write the JSON Schema of campaign files, for an editor to complete them.")
    private boolean schema;

    @Option(
            names = "--from",
            paramLabel = "FOLDER",
            description = "List this folder's tables and recordings, and the columns that they have.")
    private @Nullable Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A new file to write, in place of standard output.")
    private @Nullable Path output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        String text = text(Catalogue.installed());
        if (output == null) {
            text.lines().forEach(command.commandLine().getOut()::println);
            return ExitStatus.DONE;
        }
        try {
            Files.writeString(output, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw Refusal.of("%s exists, and was left as it is. Name a new file.", output);
        } catch (NoSuchFileException e) {
            throw Refusal.of("the folder of %s does not exist. Make it first.", output);
        }
        command.commandLine().getErr().println("Wrote " + output);
        return ExitStatus.DONE;
    }

    private String text(Catalogue catalogue) {
        if (schema && folder != null) {
            throw new Refusal("the schema is the same for every folder. Leave out --schema or --from.");
        }
        if (schema) {
            return CampaignFileKeys.jsonSchema(catalogue).toPrettyString() + "\n";
        }
        if (kind == null) {
            throw Refusal.of(
                    "name a kind of campaign: %s.",
                    catalogue.kinds().stream().map(Kind::name).collect(Collectors.joining(", ")));
        }
        String kindName = kind.toLowerCase(Locale.ROOT);
        return folder == null
                ? CampaignTemplate.of(catalogue, kindName)
                : CampaignDraft.of(
                        catalogue,
                        kindName,
                        folder,
                        fromOutput(folder),
                        command.commandLine().getErr()::println);
    }

    /** As it was typed if the campaign goes to standard output, or to another drive. */
    private Path fromOutput(Path data) {
        if (output == null) {
            return data;
        }
        Path home = output.toAbsolutePath().resolveSibling("").normalize();
        Path target = data.toAbsolutePath().normalize();
        return Objects.equals(home.getRoot(), target.getRoot()) ? home.relativize(target) : target;
    }
}
