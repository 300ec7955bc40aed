package org.outrider.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;

/** Answers every query with whatever it was last told to. */
public final class OverpassStub implements AutoCloseable {
    private final HttpServer server;
    private volatile int status = 504;
    private volatile String body = "";
    private volatile String lastQuery = "";

    public OverpassStub() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            try (exchange) {
                lastQuery =
                        URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
        server.start();
    }

    public void answer(int withStatus, String withBody) {
        status = withStatus;
        body = withBody;
    }

    public String lastQuery() {
        return lastQuery;
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/api/interpreter";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
