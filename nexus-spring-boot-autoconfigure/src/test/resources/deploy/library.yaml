deployments:
  library-svc:
    owns: [library]
    prefix: /library-api
  desk-svc:
    owns: [desk]
peers:
  library-svc:
    auth:
      type: bearer
      token: ${LIBRARY_TOKEN}
