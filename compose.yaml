# FormState on PostgreSQL. Set POSTGRES_PASSWORD and FORMSTATE_ADMIN_KEY, then: docker compose up
services:
  formstate:
    build: .
    ports:
      - "5080:5080"
    environment:
      FormState__Postgres: Host=postgres;Database=formstate;Username=formstate
      # Apart from the connection string, a password may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?}
      FormState__AdminKey: ${FORMSTATE_ADMIN_KEY:?24 characters or more}
    depends_on:
      postgres:
        condition: service_healthy
    # The server finishes open requests for up to 20 seconds.
    stop_grace_period: 30s
    restart: unless-stopped

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: formstate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username formstate
      interval: 2s
      retries: 30
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped

volumes:
  postgres:
