package org.towtank.portal.actions;

import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Submission;
import org.towtank.events.CampaignDefined;
import org.towtank.files.CampaignLoader;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** Stores campaigns from uploaded files, through the same reader as {@code submit}. They can name only one another. */
@Singleton
public class Uploads {
    private final Catalogue catalogue;
    private final Intake intake;

    /** @param name as the user's machine has it, with any folders below the one that was uploaded */
    public record UploadedFile(String name, Path content) {}

    Uploads(Catalogue catalogue, Intake intake) {
        this.catalogue = catalogue;
        this.intake = intake;
    }

    /** Every YAML or JSON file is taken for a campaign file. If one is malformed, none is stored. The files are consumed. */
    public List<Receipt> store(TankId tank, List<UploadedFile> files, String author) throws IOException {
        Path folder = Files.createTempDirectory("towtank-upload");
        try {
            List<String> notes = new ArrayList<>();
            List<Receipt> receipts = new ArrayList<>();
            for (Submission submission : load(folder, files, notes)) {
                var events = submission.eventsNewTo(
                        Campaign.unknown(new CampaignId(submission.definition().getCampaign())));
                receipts.add(
                        intake.store(tank, events::forEach, author).withNotes(receipts.isEmpty() ? notes : List.of()));
            }
            return receipts;
        } finally {
            delete(folder);
        }
    }

    /** One at a time, since reading holds a campaign's samples in memory. */
    private synchronized List<Submission> load(Path folder, List<UploadedFile> files, List<String> notes)
            throws IOException {
        List<Path> campaignFiles = new ArrayList<>();
        for (UploadedFile file : files) {
            Path placed = place(folder, file);
            if (file.name().matches("(?i).*\\.(ya?ml|json)")) {
                campaignFiles.add(placed);
            }
        }
        if (campaignFiles.isEmpty()) {
            throw new Refusal("The upload has no campaign file. Add a .yaml or .json file that names the tables.");
        }
        var loader = new CampaignLoader(catalogue, folder, notes::add);
        Map<CampaignDefined, Submission> distinct = new LinkedHashMap<>();
        try {
            campaignFiles.forEach(file ->
                    loader.load(file).forEach(submission -> distinct.putIfAbsent(submission.definition(), submission)));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.reason().replace(folder + File.separator, ""));
        }
        return List.copyOf(distinct.values());
    }

    private static Path place(Path folder, UploadedFile file) throws IOException {
        try {
            Path target = folder.resolve(file.name().replace('\\', '/')).normalize();
            if (!target.startsWith(folder) || target.equals(folder)) {
                throw Refusal.of(
                        "The file name \"%s\" points outside the upload. Use a plain name, or a path below the campaign's folder.",
                        file.name());
            }
            Files.createDirectories(target.resolveSibling(""));
            return Files.move(file.content(), target);
        } catch (FileAlreadyExistsException twice) {
            throw Refusal.of("The upload has two files named \"%s\". Rename one, or upload their folder.", file.name());
        } catch (InvalidPathException | FileSystemException unusable) {
            throw Refusal.of("\"%s\" cannot be a file's name here. Rename the file.", file.name());
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
