package org.respan.model.problem;

/**
 * Something that is typed by its id and read by its label, such as an algorithm, a method or an option. The window and
 * pages show the label. The terminal, JSON and CSV have the id.
 *
 * @param id such as {@code shn}
 * @param label such as "Self-Healing Network"
 */
public record Term(String id, String label) {
    /** The id. */
    @Override
    public String toString() {
        return id;
    }
}
