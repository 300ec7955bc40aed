package org.outrider.web.map;

import java.time.Duration;
import java.util.Arrays;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves a network's lines outside the Vaadin session, so that the browser fetches them only once. */
@RestController
class GeometryController {
    private final Networks networks;

    GeometryController(Networks networks) {
        this.networks = networks;
    }

    /** The checksum gives a new URL to lines that a later version draws differently. */
    static String urlOf(LoadedNetwork loaded) {
        return "networks/" + loaded.entry().id() + "/geometry?v="
                + Integer.toHexString(Arrays.hashCode(Drawing.of(loaded).geometry()));
    }

    @GetMapping("/networks/{id}/geometry")
    ResponseEntity<byte[]> geometry(@PathVariable("id") String id) {
        if (networks.find(id).isEmpty()) {
            return ResponseEntity.notFound().build();
        }
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .cacheControl(
                        CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable())
                .body(Drawing.of(networks.get(id)).geometry());
    }
}
