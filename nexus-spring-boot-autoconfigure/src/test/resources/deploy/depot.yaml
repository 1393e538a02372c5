deployments:
  till-svc:
    owns: [till]
    port: ${PORT}
  depot-svc:
    owns: [depot]
    port: ${DEPOT_PORT:-8081}
    prefix: /depot
    listeners:
      ops:
        scope: admin
peers:
  depot-svc:
    auth:
      type: bearer
      token: ${DEPOT_TOKEN:-default-s3cret}
