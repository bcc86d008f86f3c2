# A Blueprint for Render; see docs/deploy.md.
services:
  - type: web
    name: yampi-whatsapp-relay
    runtime: docker
    # The smallest paid plan. The free one sleeps, and has no disk.
    plan: starter
    region: virginia
    healthCheckPath: /health
    disk:
      name: relay-data
      mountPath: /app/data
      sizeGB: 1
    envVars:
      - key: ADMIN_TOKEN
        generateValue: true
      - key: STORAGE_KEY
        generateValue: true
