package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.engine.Advice;
import org.outrider.report.Line;
import org.outrider.report.OperateText;
import org.outrider.report.Section;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
import org.outrider.web.map.Palette;
import org.outrider.web.map.StudyMap;
import org.outrider.web.result.RouteRows;
import org.outrider.web.result.Sections;
import org.outrider.web.ui.Ui;

/** Which road is most worth checking, and where to send the next probe, in words and on the map. */
final class NextSteps extends Div {
    private static final String CHECKS = "checks";
    private static final String PROBE = "probes";

    private final StudyMap map;
    private final Consumer<Cause> reportOn;

    NextSteps(StudyMap map, Consumer<Cause> reportOn) {
        this.map = map;
        this.reportOn = reportOn;
        addClassName("next-steps");
    }

    void clear() {
        removeAll();
        map.setLayer(CHECKS, null);
        map.setLayer(PROBE, null);
    }

    void showWaiting() {
        clear();
        add(new H3(OperateText.CHECKS), Ui.hint("Working it out…"));
    }

    void show(Advice advice, OperateText text, RouteRows rows) {
        clear();
        Risks risks = text.risks();
        List<Marker> markers = new ArrayList<>();
        add(Sections.titled(text.checks(advice), line -> {
            int cause = risks.findCause(advice.checks().get(markers.size()).causeId())
                    .orElseThrow();
            markers.add(Marker.of(CauseFinder.site(map.drawing(), risks.linksOf(cause)), "check", line.token())
                    .titled(line.title())
                    .captioned(markers.isEmpty() ? line.title() : ""));
            Cause reported = risks.cause(cause);
            NativeButton row = rows.create(line);
            row.addClickListener(click -> reportOn.accept(reported));
            return row;
        }));
        if (!markers.isEmpty()) {
            map.setLayer(CHECKS, new Layer.Markers(markers), new Legend.Entry("Worth checking", "check"));
        }
        Section probe = text.nextProbe(advice);
        add(Sections.titled(probe, rows::create));
        for (Line line : probe.lines()) {
            map.setLayer(
                    PROBE,
                    map.layers().routes(List.of(line.links()), Palette.PROBE),
                    new Legend.Entry("Next probe", "probe"));
        }
    }
}
