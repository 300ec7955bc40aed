package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.engine.Advice;
import org.outrider.report.OperateText;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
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

    void show(Advice advice, Inputs inputs, OperateText text, RouteRows rows) {
        clear();
        Risks risks = text.risks();
        List<Integer> causes = text.causesToCheck(advice);
        List<Marker> markers = new ArrayList<>();
        add(Sections.titled(text.checks(advice), line -> {
            int cause = causes.get(markers.size());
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
        add(Sections.titled(text.nextProbe(advice), rows::create));
        Advice.Scout next = advice.scout();
        if (next != null) {
            map.setLayer(
                    PROBE, map.probeRoutes(List.of(next.probe()), inputs), new Legend.Entry("Next probe", "probe"));
        }
    }
}
