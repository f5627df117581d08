# The desk on port 3000. Put POSTGRES_PASSWORD and your settings in .env.
#
#   For HTTPS, set PUBLIC_URL and run:  docker compose --profile caddy up --build
#   For two replicas, set:              REPLICAS=2 and PORTS=3000-3001
#   To write this folder's .env:        docker compose run --rm --user "$(id -u)" -v "$PWD:/desk" -w /desk deskhand setup
#   For nightly backups, set:           BACKUP_DIR=/app/backups
#   For one now:                        docker compose exec deskhand node dist/cli/main.js backup backups/desk.backup
services:
  deskhand:
    build: .
    env_file: .env
    environment:
      HOST: 0.0.0.0
      PORT: 3000
      DATABASE_URL: postgresql://deskhand:${POSTGRES_PASSWORD:?set it in .env, to letters and digits}@postgres/deskhand
      REDIS_URL: redis://redis
    volumes:
      - models:/app/models
      - backups:/app/backups
    ports:
      - 127.0.0.1:${PORTS:-3000}:3000
    deploy:
      replicas: ${REPLICAS:-1}
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started
    stop_grace_period: 40s
    restart: unless-stopped

  caddy:
    profiles: [caddy]
    image: caddy:2-alpine
    command: ["caddy", "reverse-proxy", "--from", "${PUBLIC_URL:-}", "--to", "deskhand:3000"]
    volumes:
      - certificates:/data
    ports:
      - 80:80
      - 443:443
    restart: unless-stopped

  postgres:
    image: postgres:17-alpine
    environment:
      POSTGRES_USER: deskhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username deskhand
      interval: 2s
      retries: 30
    restart: unless-stopped

  redis:
    image: redis:7-alpine
    # It holds only copies, so nothing is written to disk.
    command: ["redis-server", "--save", ""]
    restart: unless-stopped

volumes:
  backups:
  certificates:
  models:
  postgres:
