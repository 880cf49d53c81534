# Needs POSTGRES_PASSWORD, in the environment or in .env. See docs/operating.md.
services:
  waypost:
    build: .
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: postgres://waypost@postgres/waypost
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
      PUBLIC_URL: ${PUBLIC_URL:-}
      # A proxy on the host arrives from the gateway of this network, so `loopback` does not match it.
      TRUST_PROXY: ${TRUST_PROXY:-}
      DATABASE_TIMEOUT: ${DATABASE_TIMEOUT:-}
      FILES_URL: ${FILES_URL:-}
      LINK_PREVIEWS: ${LINK_PREVIEWS:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
      MAX_FILE_BYTES: ${MAX_FILE_BYTES:-}
      PUSH_ORIGINS: ${PUSH_ORIGINS:-}
      WEBHOOK_ALLOW: ${WEBHOOK_ALLOW:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_NAME: ${OIDC_NAME:-}
      OIDC_DOMAINS: ${OIDC_DOMAINS:-}
      OIDC_WORKSPACE: ${OIDC_WORKSPACE:-}
      PASSWORDS: ${PASSWORDS:-}
      # For other containers on this network. The port is not published.
      METRICS_PORT: ${METRICS_PORT:-}
      METRICS_HOST: 0.0.0.0
    volumes:
      - files:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: waypost
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: pg_isready --host=127.0.0.1 --username=waypost
      interval: 3s
      retries: 20

volumes:
  files:
  database:
