package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.RouterLink;
import org.outrider.web.learn.LearnView;
import org.outrider.web.ui.Ui;

/** The bar across the top of every page. */
final class TopBar extends Header {
    TopBar(Services services, Component... middle) {
        addClassName("top-bar");
        RouterLink brand = new RouterLink("Outrider", HomeView.class);
        brand.addClassName("brand");
        Button create = Ui.button("New study", () -> new NetworkChooser(services).open(), ButtonVariant.LUMO_SMALL);
        create.setIcon(VaadinIcon.PLUS.create());
        add(
                brand,
                Ui.div("top-middle", middle),
                new RouterLink("Learn", LearnView.class),
                new RouterLink("All studies", StudiesView.class),
                create);
        services.team().findAccountMenu().ifPresent(this::add);
    }
}
