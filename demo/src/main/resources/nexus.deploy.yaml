# NEXUS_DEPLOYMENT picks one of these units. Without it, the shop is one process.
deployments:
  users-svc:
    owns: [users]
    port: 8081
  checkout-svc:
    owns: [checkout, catalog, notifications, chat]
    port: 8082
  web-svc:
    owns: []
    port: 8083
peers:
  users-svc:
    timeout: 10s
    retries: 1
    auth:
      type: bearer
      token: ${USERS_SVC_TOKEN}
