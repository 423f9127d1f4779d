# Packweb on PostgreSQL and Redis, for a TLS proxy on this machine. docs/deployment.md has the steps.
name: packweb

x-packweb: &packweb
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgresql://packweb:${POSTGRES_PASSWORD:?}@database/packweb
    REDIS_URL: redis://redis
    PACKWEB_URL: ${PACKWEB_URL:?}
    PACKWEB_SIGNUP: ${PACKWEB_SIGNUP:-}
    PACKWEB_SMTP_URL: ${PACKWEB_SMTP_URL:-}
    PACKWEB_MAIL_FROM: ${PACKWEB_MAIL_FROM:-}
    PACKWEB_METRICS_TOKEN: ${PACKWEB_METRICS_TOKEN:-}
    PACKWEB_LOG_FORMAT: json
  volumes:
    - data:/var/lib/packweb # the generated secret, which all of them share
    - engine:/var/cache/packweb

services:
  web:
    <<: *packweb
    command: serve --host 0.0.0.0 --no-worker
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      database:
        condition: service_healthy
      redis:
        condition: service_started
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/health/ready/')"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *packweb
    command: worker
    depends_on:
      web: # which migrates the database
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: packweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, packweb]
      interval: 5s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, ""] # It holds nothing that the database cannot give back.

volumes:
  data:
  database:
  engine:
