package org.ration4j.internal.message;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import org.ration4j.quantity.Unit;

/** Messages as the API shows them: a list of English sentences. A report gets the messages back, to say them in another language. */
public final class Messages extends AbstractList<String> {
    private final List<Message> messages;
    private final String currency;

    private Messages(Collection<Message> messages, String currency) {
        this.messages = List.copyOf(messages);
        this.currency = currency;
    }

    /** An immutable view of these. */
    public static List<String> of(Collection<Message> messages) {
        return of(messages, Unit.MONEY.symbol());
    }

    /** The same, with money in this currency. */
    public static List<String> of(Collection<Message> messages, String currency) {
        return new Messages(messages, currency);
    }

    /** An immutable copy that keeps any messages. */
    public static List<String> copyOf(List<String> sentences) {
        return sentences instanceof Messages ? sentences : List.copyOf(sentences);
    }

    /** The messages behind some sentences. A user's own sentences are texts. */
    public static List<Message> behind(List<String> sentences) {
        return sentences instanceof Messages view
                ? view.messages
                : sentences.stream().map(Message::text).toList();
    }

    @Override
    public String get(int index) {
        return Wording.PLAIN.withCurrency(currency).say(messages.get(index));
    }

    @Override
    public int size() {
        return messages.size();
    }
}
