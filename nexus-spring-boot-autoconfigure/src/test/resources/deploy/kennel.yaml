deployments:
  bodies-svc:
    owns: [bodies]
  kennel-svc:
    owns: [kennel]
