deployments:
  counter-svc:
    owns: [counter]
  till-svc:
    owns: [till]
peers:
  counter-svc:
    auth:
      token: ${PEER_TOKEN}
