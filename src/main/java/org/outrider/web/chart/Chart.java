package org.outrider.web.chart;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import java.util.Map;

/** An ECharts chart. It is as wide as its parent, and its text is never read as HTML. */
@Tag("e-chart")
public final class Chart extends Component implements HasSize {
    private static final ObjectMapper JSON = new ObjectMapper();

    private String option = "{}";

    /** The description is for those who cannot see the chart. */
    public Chart(String description, int heightPixels) {
        getElement().setAttribute("role", "img").setAttribute("aria-label", description);
        getStyle().set("display", "block").set("overflow", "hidden");
        setHeight(heightPixels + "px");
    }

    /** Replaces the chart with an ECharts option, written as maps, lists, strings and numbers. */
    public void show(Map<String, ?> value) {
        option = JSON.valueToTree(value).toString();
        send();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://assets/chart/e-chart.js");
        send();
    }

    private void send() {
        if (isAttached()) {
            getElement()
                    .executeJs(
                            "customElements.whenDefined('e-chart').then(() => this.setOption(JSON.parse($0)))", option);
        }
    }
}
