package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A finite number between two limits. */
public record NumberShape(double lowest, boolean lowestAllowed, double highest, boolean whole) implements Shape {
    public static final NumberShape ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final NumberShape NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
    public static final NumberShape POSITIVE = new NumberShape(0, false, Double.POSITIVE_INFINITY, false);

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    public static NumberShape between(double lowest, double highest) {
        return new NumberShape(lowest, true, highest, false);
    }

    public static NumberShape whole(int lowest, int highest) {
        return new NumberShape(lowest, true, highest, true);
    }

    @Override
    public JsonNode check(JsonNode value, String path, Unknown unknown) {
        double number = value.isNumber() ? value.doubleValue() : parse(value, path);
        boolean inRange = (lowestAllowed ? number >= lowest : number > lowest) && number <= highest;
        if (!Double.isFinite(number) || !inRange || (whole && number != Math.rint(number))) {
            throw new KeyRefusal(path, value.asText() + " is not allowed. Give " + expectation() + ".");
        }
        return whole ? IntNode.valueOf((int) number) : DoubleNode.valueOf(number + 0.0);
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode schema = Json.object().put("type", whole ? "integer" : "number");
        if (Double.isFinite(lowest)) {
            schema.put(lowestAllowed ? "minimum" : "exclusiveMinimum", lowest);
        }
        return Double.isFinite(highest) ? schema.put("maximum", highest) : schema;
    }

    private double parse(JsonNode value, String path) {
        String text = value.asText().strip().replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new KeyRefusal(path, value + " is not a number. Give " + expectation() + ", without a unit.");
        }
        if (THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
            throw new KeyRefusal(
                    path, "the comma in " + value + " could mark decimals or thousands. Use a point, or no mark.");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private String expectation() {
        String noun = whole ? "a whole number" : "a number";
        if (Double.isFinite(highest)) {
            return noun
                    + (lowestAllowed ? " from " : " above ")
                    + plain(lowest)
                    + (lowestAllowed ? " to " : ", up to ")
                    + plain(highest);
        }
        return Double.isFinite(lowest) ? noun + (lowestAllowed ? " of at least " : " above ") + plain(lowest) : noun;
    }

    private static String plain(double limit) {
        return Double.isFinite(limit)
                ? BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
                : "−∞";
    }
}
