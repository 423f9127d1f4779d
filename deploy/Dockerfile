# From the repository's root: docker build -f deploy/Dockerfile -t packweb .
FROM python:3.11-bookworm AS build
RUN apt-get update && apt-get install -y --no-install-recommends nodejs npm
COPY . /source
RUN python -m venv /opt/packweb \
    && /opt/packweb/bin/pip install --no-cache-dir --no-deps --require-hashes --requirement /source/fonts.lock \
    && /opt/packweb/bin/pip install --no-cache-dir --constraint /source/requirements.lock /source

FROM python:3.11-slim-bookworm
COPY --from=build /opt/packweb /opt/packweb
RUN useradd --system packweb && install -d -o packweb -m 700 /var/lib/packweb /var/cache/packweb
USER packweb
ENV PATH=/opt/packweb/bin:$PATH PACKWEB_DATA_DIR=/var/lib/packweb PACKWEB_CACHE_DIR=/var/cache/packweb
# For the processor that builds the image. Another compiles again at its first start, into the volume.
RUN python -c "import engine; engine.warm_up()"
VOLUME /var/lib/packweb /var/cache/packweb
EXPOSE 8000
ENTRYPOINT ["packweb"]
CMD ["serve", "--host", "0.0.0.0"]
