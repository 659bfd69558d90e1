package org.towtank.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.cli.client.CampaignListing;
import org.towtank.cli.client.Portal;
import org.towtank.cli.client.TankReplay;
import org.towtank.engine.changes.ReplayReport;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description =
                "Analyse stored raw data again, with other options or today's algorithms. Earlier results stay, and what changed is listed.",
        footer =
                "%nExamples:%n  towtank replay virtual-pmm --set algorithm=fourier%n  towtank replay --all --dry-run%n  towtank replay --all --changes changes.csv")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CAMPAIGN", arity = "0..*", description = "Ids, or names.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--all", description = "Every campaign; with --set, every one that the options suit.")
    private boolean all;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "An option that holds from now on. Separate a list's items by commas; KEY= restores the default.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--dry-run",
            description = "List what would change, and store nothing. With --json, a line for each.")
    private boolean isDryRun;

    @Option(names = "--changes", paramLabel = "FILE", description = "Also write the list to a .csv or .json file.")
    private @Nullable Path changesFile;

    @Option(names = "--tank", paramLabel = "ID", description = "Look in this tank only.")
    private @Nullable TankId tank;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (all != named.isEmpty()) {
            throw new Refusal("Name the campaigns to replay, or give --all, but not both.");
        }
        requireWritable();
        Portal portal = server.portal(printer::note);
        List<CampaignListing> campaigns = new ArrayList<>(all ? portal.campaigns(tank, "") : List.of());
        for (String name : named) {
            campaigns.add(portal.find(tank, name));
        }
        ReplayReport report = new ReplayReport(0, List.of(), List.of());
        List<TankReplay> started = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (var own : campaigns.stream()
                .collect(Collectors.groupingBy(CampaignListing::tank, TreeMap::new, Collectors.toList()))
                .entrySet()) {
            List<CampaignId> only = all
                    ? List.of()
                    : own.getValue().stream()
                            .map(each -> new CampaignId(each.id()))
                            .toList();
            try {
                if (isDryRun) {
                    report = report.and(TankReplay.dryRun(portal, own.getKey(), only, options()));
                } else {
                    started.add(TankReplay.start(portal, own.getKey(), only, options()));
                }
            } catch (Refusal refusal) {
                refusals.add(refusal.at("Tank " + own.getKey()).reason());
            }
        }
        for (TankReplay replay : started) {
            report = report.and(replay.await()).and(new ReplayReport(0, replay.skipped(), List.of()));
            printResults(portal, replay);
        }
        report.skipped().forEach(reason -> refusals.add("Not replayed: " + reason));
        refusals.forEach(all && report.replayed() > 0 ? printer::note : printer::refuse);
        if (report.replayed() > 0 || refusals.isEmpty()) {
            print(report);
        }
        return printer.exitStatus();
    }

    /** With --all and no --json the list stands for the results, and only failures are named. */
    private void printResults(Portal portal, TankReplay replay) throws IOException, InterruptedException {
        Set<CampaignId> analysed = all && !printer.isJson()
                ? portal.campaigns(replay.tank(), "").stream()
                        .filter(each -> each.field("status").equals("analysed"))
                        .map(each -> new CampaignId(each.id()))
                        .collect(Collectors.toSet())
                : Set.of();
        for (CampaignId id : replay.campaigns()) {
            if (!analysed.contains(id)) {
                Result result = portal.awaitNewest(replay.tank(), id, newest -> true);
                if (!all || printer.isJson() || result.failure() != null) {
                    printer.print(result);
                }
            }
            // With --all a derived campaign has its own turn.
            for (String derived :
                    all ? List.<String>of() : portal.derivedFrom(replay.tank(), new CampaignId(id.value()))) {
                printer.print(portal.awaitNewest(replay.tank(), new CampaignId(derived), newest -> true));
            }
        }
    }

    private void print(ReplayReport report) throws IOException {
        ReportPrinter.print(report, isDryRun, printer.isJson() ? printer.err() : printer.out());
        if (printer.isJson() && isDryRun) {
            report.changes().forEach(change -> printer.out().println(Json.MAPPER.<JsonNode>valueToTree(change)));
        }
        if (changesFile != null) {
            Files.writeString(
                    changesFile, isCsv(changesFile) ? report.toCsv() : Json.MAPPER.writeValueAsString(report) + "\n");
        }
    }

    /** Before the replay, since its list cannot be had again by running the command once more. */
    private void requireWritable() {
        if (changesFile == null) {
            return;
        }
        if (!changesFile.toString().matches("(?i).*\\.(csv|json)")
                || Files.isDirectory(changesFile)
                || !Files.isWritable(changesFile.toAbsolutePath().resolveSibling(""))) {
            throw Refusal.of(
                    "--changes: cannot write %s. Name a .csv or .json file in a folder that exists.", changesFile);
        }
    }

    private static boolean isCsv(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    private ObjectNode options() {
        ObjectNode options = Json.object();
        settings.forEach((given, value) -> {
            String key = given.replaceFirst("^options\\.", "");
            boolean isList = value.startsWith("[") || (value.contains(",") && !value.matches("[-+\\d,.]+"));
            if (isList) {
                var items = options.putArray(key);
                List.of(value.replaceAll("[\\[\\]\"']", "").strip().split("\\s*,\\s*"))
                        .forEach(items::add);
            } else {
                options.put(key, value.isEmpty() ? null : value);
            }
        });
        return options;
    }
}
