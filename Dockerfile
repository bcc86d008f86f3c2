FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# `prepare` would compile before the sources are here, and again once tsc is pruned. SQLite comes prebuilt.
RUN npm ci --ignore-scripts
COPY tsconfig.json ./
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json relay.yaml ./
COPY deploy/entrypoint.sh /usr/local/bin/yampi-relay
# Mount a volume at /app/data. There is no VOLUME line, because Railway refuses an image that has one.
RUN chmod 755 /usr/local/bin/yampi-relay && mkdir data && chown node:node data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["yampi-relay"]
CMD ["serve"]
