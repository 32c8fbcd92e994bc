ARG NODE_VERSION=22

# The full image has the compiler that better-sqlite3 needs where no prebuilt binary can be had.
FROM node:${NODE_VERSION}-bookworm AS build
RUN install -d -o node -g node /home/node/app
USER node
WORKDIR /home/node/app
# Its install script would only download CUDA.
ENV ONNXRUNTIME_NODE_INSTALL=skip
COPY --chown=node:node package.json package-lock.json .npmrc ./
# npm calls `prepare`, which has nothing to build until the sources are copied.
COPY --chown=node:node scripts/prepare.js scripts/project.js scripts/
RUN DEEPCRITICAL_NO_PREPARE=1 npm ci --no-audit
COPY --chown=node:node . .
RUN npm run build \
    && npm prune --omit=dev --no-audit \
    && MODEL_CACHE_DIR=models node dist/cli.js download-model

FROM node:${NODE_VERSION}-bookworm-slim
# A new volume takes its owner from the folder that it covers.
RUN install -d -o node -g node /data /home/node/app
USER 1000
WORKDIR /home/node/app
COPY --from=build --chown=node:node /home/node/app/node_modules node_modules
COPY --from=build --chown=node:node /home/node/app/models models
COPY --from=build --chown=node:node /home/node/app/build build
COPY --from=build --chown=node:node /home/node/app/dist dist
COPY --chown=node:node package.json LICENSE scripts/container-entry.sh ./
ENV NODE_ENV=production HOST=0.0.0.0 PORT=7860 MODEL_CACHE_DIR=/home/node/app/models
EXPOSE 7860
HEALTHCHECK --interval=30s --timeout=5s --start-period=20s \
    CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["sh", "container-entry.sh"]
CMD ["serve"]
