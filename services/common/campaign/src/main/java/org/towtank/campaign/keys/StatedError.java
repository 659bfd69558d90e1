package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.numerics.units.Units;

/**
 * One entry under {@code uncertainties}: {@code 0.09}, {@code 0.09 N}, {@code 0.5%}, or {@code {within: …}} of these.
 *
 * @param unit "%" for a share; empty if none is written
 * @param isLimit whether the error is only known to lie within ± the size
 */
public record StatedError(double size, String unit, boolean isLimit) {
    private static final String WITHIN = "within";
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("(?:±|\\+/?-)?\\s*([-−+]?[\\d.,]+(?:[eE][-+]?\\d+)?)\\s*([^\\d\\s].*)?");
    private static final String FORMS =
            "Give a standard deviation such as 0.02, 0.02 N or 0.5%, or limits as {within: 0.5}.";

    /** One entry, or a list of them. */
    public static List<StatedError> allIn(JsonNode value, String path) {
        return value.isArray()
                ? value.valueStream().map(each -> parse(each, path)).toList()
                : List.of(parse(value, path));
    }

    private static StatedError parse(JsonNode value, String path) {
        boolean isLimit = isLimit(value);
        JsonNode given = isLimit ? value.path(WITHIN) : value;
        Matcher parts = NUMBER_AND_UNIT.matcher(given.asText().strip());
        if (!given.isValueNode() || !parts.matches()) {
            throw new KeyRefusal(path, value + " is not an uncertainty. " + FORMS);
        }
        double size = NumberShape.ANY
                .check(TextNode.valueOf(parts.group(1)), path, Shape.Unknown.REFUSE)
                .asDouble();
        String unit = Objects.requireNonNullElse(parts.group(2), "").replace('％', '%');
        if (size < 0 || (unit.equals("%") && size > 100)) {
            throw new KeyRefusal(
                    path,
                    given.asText()
                            + (size < 0
                                    ? " is negative. Give the error's size, without a sign."
                                    : " is more than the whole. Give at most 100%."));
        }
        if (!unit.isEmpty() && !unit.equals("%") && Units.parse(unit).isEmpty()) {
            throw new KeyRefusal(path, "\"" + unit + "\" is not a known unit. " + FORMS);
        }
        return new StatedError(size, unit, isLimit);
    }

    static boolean isLimit(JsonNode value) {
        return value.size() == 1 && value.has(WITHIN);
    }

    public boolean isShare() {
        return unit.equals("%");
    }

    /** In its unit, or as a fraction. Limits count as a rectangular distribution, GUM (7). */
    public double standardDeviation() {
        return size / (isShare() ? 100 : 1) / (isLimit ? Math.sqrt(3) : 1);
    }

    JsonNode toJson() {
        JsonNode amount = unit.isEmpty() ? DoubleNode.valueOf(size) : TextNode.valueOf(amount());
        return isLimit ? Json.object().set(WITHIN, amount) : amount;
    }

    @Override
    public String toString() {
        return (isLimit ? "within " : "") + amount();
    }

    private String amount() {
        return BigDecimal.valueOf(size).stripTrailingZeros().toPlainString()
                + (isShare() || unit.isEmpty() ? unit : " " + unit);
    }
}
