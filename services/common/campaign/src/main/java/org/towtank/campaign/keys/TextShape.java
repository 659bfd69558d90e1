package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;

/** Free text, or one of the choices if there are any. */
public record TextShape(List<String> choices) implements Shape {
    public static final TextShape ANY = new TextShape(List.of());

    private static final int LONGEST = 2000;

    @Override
    public JsonNode check(JsonNode value, String path, Unknown unknown) {
        String text = value.asText();
        if (!value.isValueNode() || value.isNull() || text.isEmpty()) {
            throw new KeyRefusal(
                    path, "expected text, but found " + value + ". Text with brackets or a colon needs quotes.");
        }
        if (text.length() > LONGEST || text.indexOf('\0') >= 0) {
            throw new KeyRefusal(
                    path, "the text has over " + LONGEST + " characters or a NUL character. Shorten or retype it.");
        }
        if (choices.isEmpty()) {
            return TextNode.valueOf(text);
        }
        return choices.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .map(TextNode::valueOf)
                .orElseThrow(() -> new KeyRefusal(path, value + " is not known. " + Spelling.suggest(text, choices)));
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode schema = Json.object();
        if (choices.isEmpty()) {
            schema.putArray("type").add("string").add("number");
        } else {
            choices.forEach(schema.putArray("enum")::add);
        }
        return schema;
    }
}
