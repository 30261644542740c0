package org.respan.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Failure;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.model.problem.Vocabulary;

/**
 * Rows under typed columns. Immutable. A cell is worked out when it is asked for, so a table of a million rows costs
 * nothing until it is shown.
 */
public final class Table {

    private final String key;
    private final Notice title;
    private final Notice caption;
    private final int rowCount;
    private final int leadingRows;
    private final List<Source> sources;
    private final List<Column> columns;
    private final Vocabulary vocabulary;

    private record Source(Column column, IntFunction<@Nullable Object> cells, IntFunction<Rating> ratings,
            Optional<Term> heading) {
        Source under(Column other) {
            return new Source(other, cells, ratings, heading.filter(any -> other.label().equals(column.label())));
        }

        Column labelled(String label) {
            return new Column(column.key(), label, column.type(), column.unit(), column.decimals(), column.refersTo());
        }
    }

    private Table(String key, Notice title, Notice caption, int rowCount, int leadingRows, List<Source> sources,
            Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.key = key;
        this.title = title;
        this.caption = caption;
        this.rowCount = rowCount;
        this.leadingRows = Math.min(leadingRows, rowCount);
        this.sources = List.copyOf(sources);
        columns = sources.stream()
                .map(source -> source.heading.map(vocabulary::term).map(source::labelled).orElse(source.column))
                .toList();
    }

    /** Starts a table with a row for each item. The list must not change afterwards. */
    public static <T> Builder<T> of(String key, String title, List<T> items) {
        return new Builder<>(key, title, items);
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String title() {
        return title.text(vocabulary);
    }

    /** Sentences on how to read it; may be empty. */
    public String caption() {
        return caption.text(vocabulary);
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return rowCount;
    }

    /** How many rows to show where room is short. They are the ones that matter most. */
    public int leadingRows() {
        return leadingRows;
    }

    /** A value of the column's type, or null. */
    public @Nullable Object cell(int row, int column) {
        Object value = source(row, column);
        if (value instanceof Notice notice) {
            value = notice.text(vocabulary);
        } else if (value instanceof Term term) {
            value = term.id();
        } else if (value instanceof Failure failure) {
            value = failure.names();
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Notice) {
            value = Notice.texts(list.stream().map(Notice.class::cast).toList(), vocabulary);
        }
        if (value != null && !columns.get(column).type().holds(value)) {
            throw new IllegalStateException(columns.get(column) + " can't hold " + value + ".");
        }
        return value;
    }

    /** The cell in the column with this key. */
    public @Nullable Object cell(int row, String columnKey) {
        return cell(row, indexOf(columnKey));
    }

    /** Whether a cell is good or bad news, if the study has said. */
    public Rating rating(int row, int column) {
        return sources.get(column).ratings.apply(Objects.checkIndex(row, rowCount));
    }

    /** The failure whose names a cell lists, if the column was made from failures. */
    public Optional<Failure> failure(int row, int column) {
        return source(row, column) instanceof Failure failure ? Optional.of(failure) : Optional.empty();
    }

    /** The term whose id a cell holds, if the column was made from terms. */
    public Optional<Term> term(int row, int column) {
        return source(row, column) instanceof Term term ? Optional.of(term) : Optional.empty();
    }

    private @Nullable Object source(int row, int column) {
        return plain(sources.get(column).cells.apply(Objects.checkIndex(row, rowCount)));
    }

    /** The same table, whose notices are in the words of a front end. */
    public Table worded(Vocabulary words) {
        return words == vocabulary ? this : new Table(key, title, caption, rowCount, leadingRows, sources, words);
    }

    /** The same table under another title. */
    public Table titled(String newTitle) {
        return titled(Notice.of(newTitle));
    }

    /** The same, for a title that has terms in it. */
    public Table titled(Notice newTitle) {
        return new Table(key, newTitle, caption, rowCount, leadingRows, sources, vocabulary);
    }

    /** The same table, where the column with this key, if there is one, has another label. */
    public Table labelled(String columnKey, String label) {
        return with(sources.stream().map(
                source -> source.column.key().equals(columnKey) ? source.under(source.labelled(label)) : source));
    }

    /** The same table with a caption. */
    public Table captioned(String newCaption) {
        return captioned(Notice.of(newCaption));
    }

    /** The same, for a caption that has terms in it. */
    public Table captioned(Notice newCaption) {
        return new Table(key, title, newCaption, rowCount, leadingRows, sources, vocabulary);
    }

    /** The same table, of which so many rows are shown where room is short. */
    public Table leading(int rows) {
        return new Table(key, title, caption, rowCount, rows, sources, vocabulary);
    }

    /** Only the columns with these keys, in this order. */
    public Table select(String... columnKeys) {
        return with(Stream.of(columnKeys).map(columnKey -> sources.get(indexOf(columnKey))));
    }

    /**
     * With the columns of another table of as many rows, put in at a place.
     *
     * @param place how many of this table's columns go before them
     */
    public Table inserting(int place, Table other) {
        if (other.rowCount != rowCount) {
            throw new IllegalArgumentException(key + " and " + other.key + " differ in their number of rows.");
        }
        List<Source> all = new ArrayList<>(sources);
        all.addAll(place, other.sources);
        return with(all.stream());
    }

    /** Without the columns that hold only null, empty text or empty lists. */
    public Table withoutEmptyColumns() {
        return without(column -> true, value -> value == null || "".equals(value) || List.of().equals(value));
    }

    /** Without those of the columns with these keys that hold only 0 or null. */
    public Table withoutZeros(String... columnKeys) {
        return without(column -> List.of(columnKeys).contains(column.key()),
                value -> value == null || Long.valueOf(0).equals(value));
    }

    private Table without(Predicate<Column> candidate, Predicate<@Nullable Object> blank) {
        return with(IntStream.range(0, columns.size()).filter(column -> !candidate.test(columns.get(column))
                || !IntStream.range(0, rowCount).allMatch(row -> blank.test(cell(row, column))))
                .mapToObj(sources::get));
    }

    private Table with(Stream<Source> kept) {
        return new Table(key, title, caption, rowCount, leadingRows, kept.toList(), vocabulary);
    }

    private int indexOf(String columnKey) {
        return IntStream.range(0, columns.size()).filter(column -> columns.get(column).key().equals(columnKey))
                .findFirst().orElseThrow(() -> new IllegalArgumentException(key + " has no column " + columnKey + "."));
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? plain(optional.get()) : null;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? Double.valueOf(optional.getAsDouble()) : null;
        }
        return value instanceof Integer whole ? Long.valueOf(whole) : value;
    }

    /**
     * Collects the columns. A function gives an item's cell: a value of the column's type, null, or an Optional or
     * OptionalDouble of one. An Integer serves for a Long, a {@link Notice} or a {@link Term} for a String, and a
     * {@link Failure} for its names.
     *
     * @param <T> what a row stands for
     */
    public static final class Builder<T> {

        private final String key;
        private final String title;
        private final List<T> items;
        private final List<Source> sources = new ArrayList<>();

        private Builder(String key, String title, List<T> items) {
            this.key = key;
            this.title = title;
            this.items = items;
        }

        /** Adds any column. */
        public Builder<T> column(Column column, Function<T, @Nullable Object> cell) {
            sources.add(new Source(column, row -> cell.apply(items.get(row)), row -> Rating.NONE, Optional.empty()));
            return this;
        }

        public Builder<T> text(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.TEXT), cell);
        }

        public Builder<T> count(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.COUNT), cell);
        }

        /** Adds a count of channels. */
        public Builder<T> channels(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.COUNT).in("ch"), cell);
        }

        /** Adds a measure in a unit, shown to a tenth. */
        public Builder<T> number(String columnKey, String label, String unit, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.NUMBER).in(unit).rounded(1), cell);
        }

        public Builder<T> share(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.SHARE), cell);
        }

        public Builder<T> flag(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.FLAG), cell);
        }

        public Builder<T> list(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.LIST), cell);
        }

        public Builder<T> route(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return column(Column.of(columnKey, label, Column.Type.ROUTE), cell);
        }

        /** Adds what fails together in each row. The function gives a {@link Failure}. */
        public Builder<T> failure(String columnKey, String label, Function<T, @Nullable Object> cell) {
            return list(columnKey, label, cell).referringTo(Column.FAILURE);
        }

        /** Says what the cells of the column that was added last name, as {@link Column#refersTo} does. */
        public Builder<T> referringTo(String kind) {
            Source last = sources.remove(sources.size() - 1);
            sources.add(last.under(last.column.referringTo(kind)));
            return this;
        }

        /** Heads the column that was added last with a term, in place of its label. */
        public Builder<T> headed(Term term) {
            Source last = sources.remove(sources.size() - 1);
            sources.add(new Source(last.column, last.cells, last.ratings, Optional.of(term)));
            return this;
        }

        /** Says whether each cell of the column that was added last is good or bad news. Empty cells aren't asked. */
        public Builder<T> rated(Function<T, Rating> rating) {
            Source last = sources.remove(sources.size() - 1);
            sources.add(new Source(last.column, last.cells, row -> {
                Object value = plain(last.cells.apply(row));
                return value == null || "".equals(value) ? Rating.NONE : rating.apply(items.get(row));
            }, last.heading));
            return this;
        }

        /** The table, with every row leading. */
        public Table build() {
            return new Table(key, Notice.of(title), Notice.NONE, items.size(), items.size(), sources, Vocabulary.PLAIN);
        }
    }
}
