FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
# Leaving out optional packages drops the build tools and the embedded PostgreSQL: the image needs DATABASE_URL.
RUN npm run build && npm ci --ignore-scripts --omit=dev --omit=optional
# Nor does it run the local model on any other system, or read types and source maps.
RUN find node_modules/onnxruntime-node/bin -type f ! -path "*/linux/$(node -p process.arch)/*" -delete \
  && find node_modules -type f \( -name '*.map' -o -name '*.d.ts' -o -name '*.d.[cm]ts' \) -delete

FROM node:22-slim
WORKDIR /app
ENV NODE_ENV=production HOST=0.0.0.0 MODEL_CACHE_DIR=/app/models
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/prisma prisma
COPY --from=build /app/examples examples
COPY --from=build /app/translations translations
RUN mkdir models backups && chown node models backups
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
