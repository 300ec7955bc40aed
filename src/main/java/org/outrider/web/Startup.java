package org.outrider.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.outrider.formats.examples.Examples;
import org.outrider.network.InputException;
import org.outrider.study.networks.Networks;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Ui;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Readies the web app for its first visitor. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(Tiles.class)
class Startup implements VaadinServiceInitListener {
    private static final Logger LOG = LoggerFactory.getLogger(Startup.class);

    /** An action that throws would otherwise do nothing that the user could see. */
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource()
                .addSessionInitListener(init -> init.getSession().setErrorHandler(error -> {
                    String message = "Outrider met an internal error. The server’s log has the details.";
                    if (error.getThrowable() instanceof InputException refusal) {
                        message = String.valueOf(refusal.getMessage());
                    } else {
                        LOG.error("A request failed", error.getThrowable());
                    }
                    if (UI.getCurrent() != null) {
                        Ui.showError(message);
                    }
                }));
    }

    /** Imports the examples on the first start, and loads them on later ones, before anyone has to wait for one. */
    @EventListener
    void onReady(ApplicationReadyEvent event) {
        Environment settings = event.getApplicationContext().getEnvironment();
        for (Examples example : Examples.values()) {
            Drawing.of(event.getApplicationContext().getBean(Networks.class).getExample(example));
        }
        LOG.info(
                "Outrider is ready at http://{}:{}/",
                settings.getProperty("server.address"),
                settings.getProperty("local.server.port"));
    }
}
