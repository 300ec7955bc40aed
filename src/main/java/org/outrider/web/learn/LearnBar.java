package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.router.RouterLink;
import org.outrider.web.ui.Ui;

/** The bar across the top of a teaching page. */
final class LearnBar extends Header {
    LearnBar(String title, Component... actions) {
        this(new RouterLink("Learn", LearnView.class), title, actions);
    }

    LearnBar(Component brand, String title, Component... actions) {
        addClassName("learn-bar");
        brand.addClassName("brand");
        add(brand);
        if (!title.isEmpty()) {
            add(new H1(title));
        }
        add(Ui.div("learn-actions", actions));
    }
}
