package org.oddsmith.read.raw;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.oddsmith.base.Unicode;

/** Sorts labels the same way in every locale: numbers by value, anything else alphabetically. */
public final class LevelOrder {
    private LevelOrder() {}

    public static boolean areNumbers(List<String> labels) {
        return labels.stream().allMatch(CountText::isNumber);
    }

    public static List<String> sorted(List<String> labels) {
        Comparator<String> order;
        if (areNumbers(labels)) {
            Map<String, BigDecimal> values = new HashMap<>();
            labels.forEach(label -> values.put(label, CountText.parse(label).orElseThrow()));
            order = Comparator.comparing(label -> values.getOrDefault(label, BigDecimal.ZERO));
        } else {
            Map<String, String> keys = new HashMap<>();
            labels.forEach(label -> keys.put(label, withoutCaseOrAccents(label)));
            order = Comparator.comparing(label -> keys.getOrDefault(label, label));
        }
        return labels.stream()
                .sorted(order.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static String withoutCaseOrAccents(String label) {
        StringBuilder key = new StringBuilder();
        Unicode.normalize(label.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
