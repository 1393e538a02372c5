deployments:
  vault-svc:
    owns: [app]
  desk-svc:
    owns: [desk]
