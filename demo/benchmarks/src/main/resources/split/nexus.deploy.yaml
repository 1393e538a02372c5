deployments:
  pets-svc:
    owns: [pets]
  front-svc:
    owns: [front]
peers:
  pets-svc:
    auth:
      token: ${PEER_TOKEN}
