# The relay behind Caddy, which gets the HTTPS certificate. Put DOMAIN in .env; see docs/deploy.md.
services:
  relay:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    # Where Caddy looks for it, whatever .env says.
    environment:
      HOST: 0.0.0.0
      PORT: "3000"
    volumes:
      - relay-data:/app/data

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN:?put DOMAIN=relay.example.com in .env}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy-data:/data

volumes:
  relay-data:
    # Without a fixed name, renaming this folder would start the relay empty.
    name: relay-data
  caddy-data:
