package org.ration4j.io.internal.problem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;

/** JSON's tokens as {@link Node}s, within the limits. */
final class JsonTree {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final String file;
    private final JsonParser tokens;
    private long values;

    private JsonTree(String file, JsonParser tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    /** The one object that a text holds; empty if it does not begin with one. */
    static Optional<Node> read(Encoded text, String file) throws JsonProcessingException {
        try (JsonParser tokens = FACTORY.createParser(text.reader())) {
            if (tokens.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            Node root = new JsonTree(file, tokens).node(1);
            return tokens.nextToken() == null ? Optional.of(root) : Optional.empty();
        } catch (JsonProcessingException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(int depth) throws IOException {
        int line = depth == 1 ? 0 : tokens.currentTokenLocation().getLineNr();
        Cap.NESTING.check(depth, file);
        Cap.VALUES.check(++values, file);
        JsonToken token = tokens.currentToken();
        if (!token.isStructStart()) {
            return Node.scalar(file, line, token == JsonToken.VALUE_NULL ? null : tokens.getText());
        }
        List<Node> children = new ArrayList<>();
        while (!tokens.nextToken().isStructEnd()) {
            children.add(node(depth + 1));
        }
        return Node.collection(file, line, token == JsonToken.START_OBJECT, children);
    }
}
