package org.towtank.campaign.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.towtank.numerics.Estimate;

/** What an analysis has found so far. All but the warnings keeps the order in which it was added. */
public final class Findings {
    private final Map<String, Result.Value> values = new LinkedHashMap<>();
    private final Map<String, ResultTable> tables = new LinkedHashMap<>();
    private final List<Plot> plots = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** @param unit "1" for a pure number */
    public void value(String name, Estimate estimate, String unit) {
        Double uncertainty = estimate.uncertainty();
        if (!Double.isFinite(estimate.value())) {
            warn(WarningCode.UNDETERMINED, "These data do not determine %s.", name);
            return;
        }
        values.put(
                name,
                new Result.Value(
                        estimate.value(),
                        uncertainty != null && Double.isFinite(uncertainty) ? uncertainty : null,
                        unit));
    }

    /** The named table, created if it is new. One that stays empty is left out of the result. */
    public ResultTable table(String name) {
        return tables.computeIfAbsent(name, unused -> ResultTable.empty());
    }

    public void plot(Plot plot) {
        plots.add(plot);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(String code, String format, Object... arguments) {
        warn(new Warning(code, String.format(Locale.ROOT, format, arguments)));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(WarningCode code, String format, Object... arguments) {
        warn(code.saying(format, arguments));
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public Map<String, Result.Value> values() {
        return new LinkedHashMap<>(values);
    }

    public Map<String, ResultTable> tables() {
        Map<String, ResultTable> filled = new LinkedHashMap<>(tables);
        filled.values().removeIf(table -> table.rows().isEmpty());
        return filled;
    }

    public List<Plot> plots() {
        return List.copyOf(plots);
    }

    /** The gravest first, with repeats merged. */
    public List<Warning> warnings() {
        return WarningList.of(warnings);
    }
}
