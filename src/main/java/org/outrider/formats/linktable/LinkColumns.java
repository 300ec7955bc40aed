package org.outrider.formats.linktable;

import java.util.List;
import java.util.stream.Stream;
import org.outrider.formats.table.Column;

/** The columns of a link table. */
final class LinkColumns {
    static final Column LINK = Column.text("link_id", "link", "id").asRequired();
    static final Column FROM = Column.text("from_node_id", "from_node", "from").asRequired();
    static final Column TO = Column.text("to_node_id", "to_node", "to").asRequired();
    static final Column COST = Column.number("cost").asRequired();
    static final Column PROBABILITY = Column.number("probability", "chance", "prob");
    static final Column CAUSE = Column.text("cause", "cause_id");
    static final Column STATE = Column.text("state");
    static final Column DELAY = Column.number("delay");
    static final Column CLOSED = Column.text("closed");
    static final Column CAUSE_NAME = Column.text("cause_name");
    static final Column NAME = Column.text("name");
    static final Column USUAL_COST = Column.number("usual_cost");
    static final Column LENGTH = Column.number("length_m");
    static final Column ROAD_CLASS = Column.text("road_class");
    static final Column STRUCTURE = Column.text("structure");
    static final Column PRIVATE = Column.text("private");
    static final Column WAY = Column.number("way_id", "osm_way_id");
    static final Column FROM_ZONE = Column.text("starts_at_zone");
    static final Column TO_ZONE = Column.text("ends_at_zone");
    static final Column BANNED = Column.text("banned_next");
    static final Column GEOMETRY = Column.text("geometry", "wkt");

    /** These describe the link rather than a state, so one row of the link is enough to give them. */
    static final List<Column> DESCRIPTION = List.of(
            NAME, USUAL_COST, LENGTH, ROAD_CLASS, STRUCTURE, PRIVATE, WAY, FROM_ZONE, TO_ZONE, BANNED, GEOMETRY);

    static final List<Column> ALL = Stream.concat(
                    Stream.of(LINK, FROM, TO, COST, PROBABILITY, CAUSE, STATE, DELAY, CLOSED, CAUSE_NAME),
                    DESCRIPTION.stream())
            .toList();

    private LinkColumns() {}
}
