deployments:
  zoo-svc:
    owns: [zoo]
  school-svc:
    owns: [school]
