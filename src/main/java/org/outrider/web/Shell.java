package org.outrider.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;

/** The page around every view. */
public class Shell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Outrider");
        settings.addLink("stylesheet", "assets/outrider.css");
        // Otherwise the largest script of the map is asked for only once the view has arrived.
        settings.addLink("modulepreload", "assets/vendor/leaflet/leaflet-src.esm.js");
        settings.addFavIcon("icon", "assets/logo.svg", "any");
    }
}
