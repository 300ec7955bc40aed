package org.outrider;

import org.outrider.cli.Commands;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Runs a command, or with none starts the web app. */
@SpringBootApplication
public class Outrider {
    public static void main(String[] args) {
        if (Commands.isCommand(args)) {
            System.exit(Commands.runOnConsole(args));
        }
        SpringApplication.run(Outrider.class, args);
    }
}
