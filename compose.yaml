# PostgreSQL, the web app and two workers. Put POSTGRES_PASSWORD in .env first: see docs/scaling.md.
x-app: &app
  build: .
  env_file: .env
  environment:
    DATABASE_URL: postgres://deepcritical@postgres/deepcritical
    # Apart from the URL, so that no character of it needs escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    # These override .env, which may have been written for use outside a container.
    HOST: 0.0.0.0
    PORT: '7860'
    DATA_DIR: /data
  depends_on:
    postgres:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 30s

services:
  postgres:
    image: postgres:15-bookworm
    environment:
      POSTGRES_USER: deepcritical
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first start serves the socket alone and then restarts.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=deepcritical]
      interval: 2s
      retries: 30
    restart: unless-stopped

  web:
    <<: *app
    ports:
      - 127.0.0.1:7860:7860

  worker:
    <<: *app
    command: [worker]
    # The image's check asks the web app, which a worker does not serve.
    healthcheck:
      disable: true
    deploy:
      replicas: 2

volumes:
  postgres:
