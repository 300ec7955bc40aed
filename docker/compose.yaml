# One web server and two workers on PostgreSQL. docs/server.md says how to start it.
name: outrider

x-outrider: &outrider
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  mem_limit: 3g
  depends_on:
    database:
      condition: service_healthy

x-database: &database
  SPRING_DATASOURCE_URL: jdbc:postgresql://database/outrider
  SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in docker/.env}

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: outrider
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=outrider"]
      interval: 5s
      retries: 12

  web:
    <<: *outrider
    environment:
      <<: *database
      OUTRIDER_JOBS_WORK: "false"
      SERVER_FORWARD_HEADERS_STRATEGY: native
    # For a reverse proxy on this machine, which adds HTTPS.
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - data:/data

  worker:
    <<: *outrider
    environment:
      <<: *database
      SPRING_PROFILES_ACTIVE: worker
      SERVER_ADDRESS: 127.0.0.1
    deploy:
      replicas: 2

volumes:
  database:
  data:
