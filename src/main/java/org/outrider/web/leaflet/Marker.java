package org.outrider.web.leaflet;

/**
 * A symbol at a point, styled by its CSS class. All its words are shown as plain text.
 *
 * @param id names the marker in drag events
 * @param text shown inside the symbol
 * @param title shown on hover
 * @param caption shown beside the symbol
 * @param degrees its clockwise rotation
 */
public record Marker(
        String id,
        Point at,
        String className,
        String text,
        String title,
        String caption,
        double degrees,
        boolean draggable) {

    public static Marker of(Point at, String className, String text) {
        return new Marker("", at, className, text, "", "", 0, false);
    }

    public Marker titled(String value) {
        return new Marker(id, at, className, text, value, caption, degrees, draggable);
    }

    public Marker captioned(String value) {
        return new Marker(id, at, className, text, title, value, degrees, draggable);
    }

    public Marker rotated(double value) {
        return new Marker(id, at, className, text, title, caption, value, draggable);
    }

    public Marker draggableAs(String value) {
        return new Marker(value, at, className, text, title, caption, degrees, true);
    }
}
