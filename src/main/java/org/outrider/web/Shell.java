package org.outrider.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;

/** The page around every view. */
public class Shell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Outrider");
        settings.addLink("stylesheet", "assets/outrider.css");
        settings.addFavIcon("icon", "assets/logo.svg", "any");
    }
}
