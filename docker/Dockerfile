# Build from the repository's root: docker build -f docker/Dockerfile -t outrider .
FROM node:20-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules /usr/local/lib/node_modules
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY frontend frontend
COPY maps maps
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --no-create-home outrider \
    && install -d -o outrider /data
COPY --from=build /build/target/outrider.jar /app/outrider.jar
USER outrider
WORKDIR /data
VOLUME /data
ENV SERVER_ADDRESS=0.0.0.0 \
    SERVER_PORT=8080 \
    OUTRIDER_DATA_DIR=/data \
    JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=70
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=90s \
    CMD curl --fail --silent "http://127.0.0.1:$SERVER_PORT/actuator/health" || exit 1
ENTRYPOINT ["java", "-jar", "/app/outrider.jar"]
