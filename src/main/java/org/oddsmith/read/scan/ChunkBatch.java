package org.oddsmith.read.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oddsmith.read.bytes.ChunkFeed;
import org.oddsmith.read.bytes.FieldEnds;
import org.oddsmith.read.bytes.ValueCache;
import org.oddsmith.read.raw.CountReader;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.DelimitedBytes;
import org.oddsmith.read.raw.Row;
import org.oddsmith.spec.table.TableSpec;

/**
 * The records of a chunk of bytes, for one thread of a {@link FastScan}. It knows only well-formed records and has no
 * messages: at anything else it throws {@link FastScan.GiveUp}.
 */
final class ChunkBatch extends Batch {
    private static final int FIRST_CAPACITY = 1 << 12;
    private static final int MOST_WHOLE_DIGITS = 15;
    private static final int MOST_DIGITS = 18;
    private static final double LARGEST = 1e15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(MOST_DIGITS + 1).toArray();

    private final DelimitedBytes csv;
    private final List<String> names;
    private final int width;
    private final int[] uses;
    private final int[] fields;
    private final List<ValueCache<Value>> caches = new ArrayList<>();
    private final byte delimiter;
    private final FieldEnds finder;
    private final int[] ends;

    /** For each record, where its first field is among the ends. */
    private int[] firsts = new int[FIRST_CAPACITY];

    private final ChunkFeed.Chunk chunk;
    private final byte[] bytes;

    /** How many lines of the chunk come before {@link #lineStart}. */
    private int line;

    private int lineStart;

    /** Takes lines of {@code width} fields, of which those after the names must be empty. */
    ChunkBatch(ChunkFeed.Chunk chunk, DelimitedBytes csv, List<String> names, int width, int[] uses) {
        super(uses, FIRST_CAPACITY);
        this.chunk = chunk;
        this.bytes = chunk.bytes;
        this.csv = csv;
        this.names = names;
        this.width = width;
        this.uses = uses;
        this.fields =
                IntStream.range(0, uses.length).filter(field -> uses[field] > 0).toArray();
        Arrays.stream(fields).forEach(field -> caches.add(new ValueCache<>()));
        this.delimiter = (byte) csv.delimiter();
        this.finder = new FieldEnds(csv.delimiter());
        this.ends = finder.ends();
    }

    ChunkFeed.Chunk chunk() {
        return chunk;
    }

    /** Cuts up what the chunk now holds, and returns the number of its lines. */
    int read() {
        line = 0;
        lineStart = 0;
        size = 0;
        int count = finder.find(bytes, chunk.length);
        require(count != FieldEnds.MALFORMED);
        int lines = finder.quotedLines();
        for (int next = 0; next < count; lines++) {
            next = readLine(next, count);
        }
        for (int i = 0; i < fields.length; i++) {
            if (values[fields[i]].length < size) {
                values[fields[i]] = new Value[firsts.length];
            }
            readValues(fields[i], caches.get(i), values[fields[i]]);
        }
        return lines;
    }

    private static void require(boolean regular) {
        if (!regular) {
            throw new FastScan.GiveUp();
        }
    }

    /** Takes the line whose first field ends at {@code ends[first]}, and returns that index for the next line. */
    private int readLine(int first, int count) {
        int last = first;
        // The chunk ends in a line feed, so this stops.
        while (bytes[ends[last]] == delimiter) {
            last++;
        }
        int end = ends[last];
        boolean crlf = bytes[end] == '\r' && last + 1 < count && bytes[end + 1] == '\n';
        require(crlf || bytes[end] == '\n');
        int named = names.size();
        boolean fits = last - first + 1 == width && (width == named || end - ends[first + named - 1] == width - named);
        if (!(mayBeBlank(first, last) && isBlank(first, last))) {
            require(fits);
            if (size == firsts.length) {
                firsts = Arrays.copyOf(firsts, 2 * size);
            }
            firsts[size++] = first;
        }
        return last + (crlf ? 2 : 1);
    }

    /** Most lines show a letter or a digit at once. */
    private boolean mayBeBlank(int first, int last) {
        for (int at = start(first); at < ends[last]; at++) {
            int b = bytes[at];
            if (isDigit(bytes[at]) || ((b | 0x20) >= 'a' && (b | 0x20) <= 'z')) {
                return false;
            }
        }
        return true;
    }

    private boolean isBlank(int first, int last) {
        for (int field = first; field <= last; field++) {
            if (ends[field] > start(field) && !Row.isBlank(text(field))) {
                return false;
            }
        }
        return true;
    }

    private void readValues(int field, ValueCache<Value> cache, Value[] into) {
        for (int record = 0; record < size; record++) {
            record = cache.isShort() ? cache.findShort(bytes, ends, firsts, field, record, size, into) : record;
            if (record < size) {
                int index = firsts[record] + field;
                int start = start(index);
                Value value = cache.find(bytes, start, ends[index] - start);
                into[record] = value == null ? learn(record, field, cache) : value;
            }
        }
    }

    /** A field's own name is not remembered, so that each line that has it is looked at: it may repeat the header. */
    private Value learn(int record, int field, ValueCache<Value> cache) {
        int index = firsts[record] + field;
        Value value = Value.ofText(text(index), Row.Kind.TEXT, uses[field]);
        if (field == fields[0] && value.label().equals(names.get(field))) {
            require(IntStream.range(0, names.size())
                    .anyMatch(other -> !text(firsts[record] + other).equals(names.get(other))));
        } else {
            cache.add(value, bytes, start(index), ends[index] - start(index));
        }
        return value;
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1] + 1;
    }

    private String text(int index) {
        String raw = new String(bytes, start(index), ends[index] - start(index), ISO_8859_1);
        return csv.decode(
                raw.startsWith("\"") ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"") : raw);
    }

    /** Each sink goes through the records from the first, so the count of lines may have to go back. */
    @Override
    public long line(int record) {
        int start = start(firsts[record]);
        for (; lineStart < start; lineStart++) {
            line += bytes[lineStart] == '\n' ? 1 : 0;
        }
        for (; lineStart > start; lineStart--) {
            line -= bytes[lineStart - 1] == '\n' ? 1 : 0;
        }
        return chunk.linesBefore + 1 + line;
    }

    @Override
    Value value(int record, int field) {
        return Value.ofText(text(firsts[record] + field), Row.Kind.TEXT, 0);
    }

    /** Reads digits with at most a sign and one decimal mark straight from the bytes. */
    @Override
    double plain(int record, int field, Selection asking) {
        int index = firsts[record] + field;
        int end = ends[index];
        int start = start(index);
        boolean negative = bytes[start] == '-';
        start += negative ? 1 : 0;
        int point = end;
        long digits = 0;
        for (int at = start; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (point == end && at > start && isMark(bytes[at], asking)) {
                point = at;
            } else {
                return Double.NaN;
            }
        }
        int decimals = Math.max(0, end - point - 1);
        double number = end <= start || point - start + decimals > MOST_DIGITS
                ? Double.NaN
                : (double) digits / POWERS[decimals];
        return number > LARGEST ? Double.NaN : negative ? 0 - number : number;
    }

    @Override
    public double number(int record, int field, Selection asking) {
        double number = plain(record, field, asking);
        return Double.isNaN(number) ? unusualNumber(text(firsts[record] + field), asking) : number;
    }

    private static double unusualNumber(String text, Selection asking) {
        return isNothing(text) ? Double.NaN : unusual(text, asking).doubleValue();
    }

    @Override
    public void count(int record, int field, boolean needed, Selection asking, ExactCount into) {
        int index = firsts[record] + field;
        int start = start(index);
        int end = ends[index];
        int at = start;
        long whole = 0;
        for (; at < end && isDigit(bytes[at]); at++) {
            whole = 10 * whole + bytes[at] - '0';
        }
        boolean simple = at > start && at - start <= MOST_WHOLE_DIGITS;
        long fraction = 0;
        if (at < end && isMark(bytes[at], asking)) {
            long unit = ExactCount.ONE;
            for (at++; at < end && isDigit(bytes[at]) && unit > 1; at++) {
                unit /= 10;
                fraction += unit * (bytes[at] - '0');
            }
        }
        if (simple && at == end) {
            into.set(whole, fraction);
        } else {
            BigDecimal count =
                    !needed && CountText.isNothing(text(index)) ? BigDecimal.ZERO : unusual(text(index), asking);
            require(count.signum() >= 0);
            into.set(count);
        }
    }

    private static BigDecimal unusual(String text, Selection asking) {
        TableSpec.DecimalMark mark = asking.counts().mark();
        require(!text.endsWith("%") && (mark != null || !(text.contains(".") || text.contains(","))));
        return CountText.parse(text, mark == null ? TableSpec.DecimalMark.POINT : mark)
                .filter(number -> number.abs().compareTo(CountReader.LARGEST) <= 0)
                .orElseThrow(FastScan.GiveUp::new);
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private static boolean isMark(byte b, Selection asking) {
        TableSpec.DecimalMark mark = asking.counts().mark();
        return mark != null && b == (mark == TableSpec.DecimalMark.POINT ? '.' : ',');
    }

    @Override
    void fault(int record, int field, String cause, String mend, Selection asking) {
        throw new FastScan.GiveUp();
    }
}
