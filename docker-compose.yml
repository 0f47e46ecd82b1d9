# docs/operations.md says how to set the three secrets, and how to add workers.
name: pumpselect

x-settings: &settings
  DATABASE_URL: postgres://pumpselect:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/pumpselect
  REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
  PUMPSELECT_DEMO: ${PUMPSELECT_DEMO:-false}
  # An empty value leaves the default.
  PUMPSELECT_CACHED_PUMPS: ${PUMPSELECT_CACHED_PUMPS:-}
  PUMPSELECT_CHUNKS_PER_TEAM: ${PUMPSELECT_CHUNKS_PER_TEAM:-}
  PUMPSELECT_DATABASE_CONNECTIONS: ${PUMPSELECT_DATABASE_CONNECTIONS:-}
  PUMPSELECT_LEASE_SECONDS: ${PUMPSELECT_LEASE_SECONDS:-}
  PUMPSELECT_LOG_LEVEL: ${PUMPSELECT_LOG_LEVEL:-}
  PUMPSELECT_MAX_NESTING: ${PUMPSELECT_MAX_NESTING:-}
  PUMPSELECT_MAX_PICTURE_PIXELS: ${PUMPSELECT_MAX_PICTURE_PIXELS:-}
  PUMPSELECT_MAX_SHEET_PAGES: ${PUMPSELECT_MAX_SHEET_PAGES:-}
  PUMPSELECT_MAX_SHEET_SECONDS: ${PUMPSELECT_MAX_SHEET_SECONDS:-}
  PUMPSELECT_MAX_PIPES_PER_SIDE: ${PUMPSELECT_MAX_PIPES_PER_SIDE:-}
  PUMPSELECT_MAX_PLANTS_PER_BATCH: ${PUMPSELECT_MAX_PLANTS_PER_BATCH:-}
  PUMPSELECT_MAX_POINTS_PER_CURVE: ${PUMPSELECT_MAX_POINTS_PER_CURVE:-}
  PUMPSELECT_MAX_REQUESTS_PER_MINUTE: ${PUMPSELECT_MAX_REQUESTS_PER_MINUTE:-}
  PUMPSELECT_MAX_SECONDS_PER_FILE: ${PUMPSELECT_MAX_SECONDS_PER_FILE:-}
  PUMPSELECT_MAX_SECONDS_PER_SERVICE: ${PUMPSELECT_MAX_SECONDS_PER_SERVICE:-}
  PUMPSELECT_MAX_SECONDS_PER_STATEMENT: ${PUMPSELECT_MAX_SECONDS_PER_STATEMENT:-}
  PUMPSELECT_MAX_SECONDS_PER_UPLOAD: ${PUMPSELECT_MAX_SECONDS_PER_UPLOAD:-}
  PUMPSELECT_MAX_SERVICES_PER_BATCH: ${PUMPSELECT_MAX_SERVICES_PER_BATCH:-}
  PUMPSELECT_MAX_SERVICES_PER_PLANT: ${PUMPSELECT_MAX_SERVICES_PER_PLANT:-}
  PUMPSELECT_MAX_UNPACKED_BYTES: ${PUMPSELECT_MAX_UNPACKED_BYTES:-}
  PUMPSELECT_MAX_UPLOAD_BYTES: ${PUMPSELECT_MAX_UPLOAD_BYTES:-}
  PUMPSELECT_MAX_YAML_BYTES: ${PUMPSELECT_MAX_YAML_BYTES:-}
  PUMPSELECT_RETENTION_DAYS: ${PUMPSELECT_RETENTION_DAYS:-}
  PUMPSELECT_THREADS: ${PUMPSELECT_THREADS:-}

x-role: &role
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 2m
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

services:
  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: pumpselect
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, pumpselect]
      interval: 5s
      retries: 12

  redis:
    image: redis:7.0-bookworm
    restart: unless-stopped
    command:
      [
        redis-server,
        --appendonly,
        'yes',
        --maxmemory-policy,
        noeviction,
        --requirepass,
        '${REDIS_PASSWORD:?set it in .env}',
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 12

  migrate:
    build: .
    command: [migrate]
    environment: *settings
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  api:
    <<: *role
    command: [api]
    environment:
      <<: *settings
      PUMPSELECT_ADMIN_KEY: ${PUMPSELECT_ADMIN_KEY:?set it in .env}
      PUMPSELECT_METRICS_TOKEN: ${PUMPSELECT_METRICS_TOKEN:-}
      PUMPSELECT_TRUSTED_PROXIES: ${PUMPSELECT_TRUSTED_PROXIES:-0}
    ports: ['${PUBLISH:-127.0.0.1:3000}:3000']

  worker:
    <<: *role
    command: [worker]
    environment:
      <<: *settings
      PUMPSELECT_WORKER_PORT: '3001'

volumes:
  postgres:
  redis:
