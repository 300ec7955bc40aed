package org.outrider;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the web app. */
@SpringBootApplication
public class Outrider {
    public static void main(String[] args) {
        SpringApplication.run(Outrider.class, args);
    }
}
