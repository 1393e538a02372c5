deployments:
  payroll-svc:
    owns: [payroll]
  office-svc:
    owns: [office]
peers:
  payroll-svc:
    auth:
      type: bearer
      token: open-sesame
