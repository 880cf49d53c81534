# The full image has a compiler, for systems where SQLite comes without a binary.
FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp
WORKDIR /app
RUN echo '{ "allowScripts": { "better-sqlite3": true } }' > package.json && npm install /tmp/waypost-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /app/node_modules /app/node_modules
ENV PATH=/app/node_modules/.bin:$PATH NODE_ENV=production HOST=0.0.0.0 DATA_DIR=/data
RUN mkdir /data && chown node:node /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "require('net').connect(process.env.PORT || 3000, '127.0.0.1', process.exit)"]
CMD ["waypost"]
